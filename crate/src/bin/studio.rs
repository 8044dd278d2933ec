fn main() {
    tracewright::ui::start_studio();
}
