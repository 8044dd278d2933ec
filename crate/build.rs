//! Lets the binaries find a Z3 that is outside the system's library path, with no environment variable set.

fn main() {
    println!("cargo::rerun-if-changed=crate/build.rs");
    println!("cargo::rerun-if-env-changed=Z3_LIBRARY_PATH_OVERRIDE");
    let native = std::env::var_os("CARGO_FEATURE_CLI").is_some();
    if let (true, Ok(folder)) = (native, std::env::var("Z3_LIBRARY_PATH_OVERRIDE")) {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folder}");
    }
}
