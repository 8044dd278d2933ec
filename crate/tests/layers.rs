//! A folder uses only the rows above its own.

use std::path::{Path, PathBuf};

const ROWS: &[&str] = &[
    "syntax",
    "program",
    "run logic",
    "solver",
    "generate proof",
    "calculus verify symbolic",
    "loops",
    "analysis",
    "exercise",
    "export",
    "api",
    "worker",
    "ui cli",
];

fn sources(path: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(path).map_or_else(
        |_| vec![path.into()],
        |entries| entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
    )
}

#[test]
fn no_folder_reaches_down_or_sideways() {
    let row = |folder: &str| ROWS.iter().position(|row| row.split(' ').any(|own| own == folder));
    let (paths, heads) = (
        regex_lite::Regex::new(r"crate::(\w+|\{[^;]*)").unwrap(),
        regex_lite::Regex::new(r"(?:^|[{,]\s*)([a-z]+)\b").unwrap(),
    );
    for folder in std::fs::read_dir("crate/src")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir() && !path.ends_with("bin"))
    {
        let name = folder.file_name().unwrap().to_str().unwrap();
        let own = row(name).unwrap_or_else(|| panic!("{name} has no row"));
        for file in sources(&folder) {
            let text = std::fs::read_to_string(&file).unwrap();
            for path in paths.captures_iter(&text) {
                for used in heads.captures_iter(&path[1]).map(|head| head[1].to_string()).filter(|used| used != name) {
                    assert!(row(&used).is_none_or(|row| row < own), "{} uses {used}", file.display());
                }
            }
        }
    }
}
