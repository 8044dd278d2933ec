fn main() {
    tracewright::ui::start();
}
