//! Lists the files that ship inside the product, and tells the linker where Z3 is.

use std::{fs, io, path::Path};

/// Writes `FOLDER.rs`: a slice with the name and the text of each file, in the order of the names.
fn list_files(folder: &str) -> io::Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut paths =
        fs::read_dir(fs::canonicalize(folder)?)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    let entry =
        |path: &std::path::PathBuf| format!("({:?}, include_str!({path:?})),", path.file_name().unwrap_or_default());
    let out = std::env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(
        Path::new(&out).join(format!("{folder}.rs")),
        format!("&[{}]", paths.iter().map(entry).collect::<String>()),
    )
}

fn main() -> io::Result<()> {
    list_files("examples")?;
    list_files("exercises")?;
    println!("cargo::rerun-if-changed=crate/build.rs");
    println!("cargo::rerun-if-env-changed=Z3_LIBRARY_PATH_OVERRIDE");
    // The binaries then find a Z3 outside the system's library path with no environment variable set.
    let native = std::env::var_os("CARGO_FEATURE_CLI").is_some();
    if let (true, Ok(folder)) = (native, std::env::var("Z3_LIBRARY_PATH_OVERRIDE")) {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folder}");
    }
    Ok(())
}
