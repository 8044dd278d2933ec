fn main() -> std::process::ExitCode {
    tracewright::cli::main()
}
