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

fn files_below(folder: &Path) -> io::Result<Vec<std::path::PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        files.extend(if path.is_dir() { files_below(&path)? } else { vec![path] });
    }
    files.sort();
    Ok(files)
}

/// The class that this line begins to declare, if it is not indented.
fn declared_class(line: &str) -> Option<&str> {
    let mut words = line.split([' ', '<', '(']).take_while(|word| !word.is_empty());
    words.find(|word| ["class", "interface", "enum", "record"].contains(word)).and(words.next())
}

/// Writes `prelude.rs`: each file's package, classes and text. The text keeps its lines, but not its comments.
fn index_prelude() -> io::Result<()> {
    println!("cargo::rerun-if-changed=crate/prelude");
    let mut rows = String::new();
    for path in files_below(Path::new("crate/prelude/java"))? {
        let source = fs::read_to_string(path)?;
        let is_code = |line: &str| !["//", "/*", "* ", "*/", "import "].iter().any(|start| line.starts_with(start));
        let package = source.lines().find_map(|line| line.strip_prefix("package ")?.strip_suffix(';')).unwrap_or("");
        let classes: Vec<&str> = source.lines().filter(|line| is_code(line)).filter_map(declared_class).collect();
        let lines = source.lines().map(str::trim).map(|line| if is_code(line) && line != "*" { line } else { "" });
        let text = lines.collect::<Vec<_>>().join("\n");
        rows += &format!("File {{ package: {package:?}, classes: &{classes:?}, text: {text:?} }},");
    }
    let out = std::env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(Path::new(&out).join("prelude.rs"), format!("&[{rows}]"))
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
    index_prelude()?;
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
