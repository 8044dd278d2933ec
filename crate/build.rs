//! Lists the files that ship inside the product, and tells the linker where Z3 is.

use std::{fs, io, path::Path, process::Command};

/// Writes `FOLDER.rs`, with `-` for `/`: a slice with the name and the text of each file, in the order of the names.
fn list_files(folder: &str) -> io::Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut paths =
        fs::read_dir(fs::canonicalize(folder)?)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    let entry =
        |path: &std::path::PathBuf| format!("({:?}, include_str!({path:?})),", path.file_name().unwrap_or_default());
    let out = std::env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(
        Path::new(&out).join(format!("{}.rs", folder.replace('/', "-"))),
        format!("&[{}]", paths.iter().map(entry).collect::<String>()),
    )
}

/// `false` where that cannot be told. The linker then has the last word.
fn lacks_z3() -> bool {
    let fails =
        |program: &str, words: &[&str]| Command::new(program).args(words).output().map(|it| !it.status.success());
    let probe = format!("{}/probe", std::env::var("OUT_DIR").unwrap_or_default());
    let linking = fails("cc", &["-shared", "-xc", "/dev/null", "-lz3", "-o", &probe]);
    cfg!(unix) && linking.unwrap_or(false) && fails("pkg-config", &["--exists", "z3"]).unwrap_or(true)
}

fn main() -> io::Result<()> {
    list_files("examples")?;
    list_files("exercises")?;
    list_files("locales/en")?;
    println!("cargo::rerun-if-changed=crate/build.rs");
    println!("cargo::rerun-if-env-changed=Z3_LIBRARY_PATH_OVERRIDE");
    // The binaries then find a Z3 outside the system's library path with no environment variable set.
    let native = std::env::var_os("CARGO_FEATURE_CLI").is_some();
    match std::env::var("Z3_LIBRARY_PATH_OVERRIDE") {
        Ok(folder) if native => {
            // In a release, the library lies beside the program.
            let beside = if cfg!(target_os = "macos") { "@executable_path" } else { "$ORIGIN" };
            println!("cargo::rustc-link-arg=-Wl,-rpath,{beside},-rpath,{folder}");
        }
        Err(_) if native && lacks_z3() => println!(
            "cargo::error=Tracewright needs the library of the Z3 solver. Install it (`apt install libz3-dev`, \
             `brew install z3 pkg-config`), or build with `make cli`, which downloads it."
        ),
        _ => {}
    }
    Ok(())
}
