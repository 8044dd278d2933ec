//! `export`.

use super::{
    SUCCESS,
    arguments::Exporting,
    files,
    output::{note_idle_options, print, print_error, print_json, print_note},
    terminal::{Terminal, file_problem},
};
use crate::api::{
    Course, Export, ExportInParts, ExportSettings, Failure, Format, PartsNeeded, Review, USUAL_UPLOAD_BYTES,
};
use std::{
    collections::HashMap,
    io::Write,
    path::{Path, PathBuf},
};

/// Beside the program in a release, or above it in a checkout.
fn site_folder(given: Option<&Path>) -> Option<PathBuf> {
    let beside = |relative| Some(std::env::current_exe().ok()?.parent()?.join(relative));
    let candidates = given.map_or_else(|| vec![beside("site"), beside("../../dist")], |given| vec![Some(given.into())]);
    candidates.into_iter().flatten().find(|folder| folder.join("parts.json").is_file())
}

fn site_parts(folder: &Path, names: Vec<String>) -> Option<Vec<(String, String)>> {
    let read = |path: &str| std::fs::read_to_string(folder.join(path)).ok();
    let paths: HashMap<String, String> = serde_json::from_str(&read("parts.json")?).ok()?;
    names.into_iter().map(|name| Some((name.clone(), read(paths.get(&name)?)?))).collect()
}

/// An older file of this name stays until the new one is complete.
fn write_whole(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    if path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return std::fs::write(path, bytes);
    }
    let partial = path.with_extension(format!("{}.partial", std::process::id()));
    let written = std::fs::File::create_new(&partial)?.write_all(bytes).and_then(|()| std::fs::rename(&partial, path));
    written.inspect_err(|_| drop(std::fs::remove_file(&partial)))
}

fn note_what_is_idle(options: &Exporting, format: Format) {
    let batch = options.batch.options().map(|(name, is_given)| (name, is_given && format.carries_the_site()));
    let others = [
        ("--pictures", options.pictures && format != Format::Moodle),
        ("--split", options.split && !format.can_be_split()),
        ("--leave-out", options.leave_out && !format.can_be_split()),
        ("--site", options.site.is_some() && !format.carries_the_site()),
    ];
    note_idle_options(&[&batch[..], &others].concat(), "in this format");
}

/// `quiz.xml` → `quiz-2.xml`.
fn numbered(path: &Path, number: usize) -> PathBuf {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let (stem, endings) =
        name.split_at(name.strip_suffix(".gift.txt").map(str::len).or(name.rfind('.')).unwrap_or(name.len()));
    path.with_file_name(format!("{stem}-{number}{endings}"))
}

pub fn export(terminal: &mut Terminal, options: &Exporting) -> Result<u8, Failure> {
    let (found, course_title) = files::exercises(terminal, &options.paths)?;
    let is_output = |path: &str| {
        Path::new(path).canonicalize().is_ok_and(|own| options.output.canonicalize().is_ok_and(|output| output == own))
    };
    if found.iter().any(|it| is_output(&it.path))
        || options.paths.iter().any(|path| path.is_file() && is_output(&path.to_string_lossy()))
    {
        return Err(file_problem("The export would overwrite an exercise".into(), "Name another file after `-o`."));
    }
    let stem = options.output.file_stem().unwrap_or_default().to_string_lossy();
    let mut course = Course::new(options.title.clone().or(course_title).unwrap_or(stem.to_string()), Vec::new());
    found.into_iter().for_each(|it| course.add(it.file));
    let format = options.format.into();
    let mut site = Vec::new();
    let settings = ExportSettings {
        format,
        count: options.batch.count as usize,
        seed: options.batch.seed,
        pictures: options.pictures,
        leave_out: options.leave_out,
    };
    if format.carries_the_site() {
        let names = terminal.ask(&PartsNeeded(course.clone()))?;
        let hint = "This format carries the page. Build it with `make dist` or unpack a release, \
            and name its folder with `--site`.";
        site = site_folder(options.site.as_deref())
            .and_then(|folder| site_parts(&folder, names))
            .ok_or_else(|| file_problem("The built site was not found".into(), hint))?;
    }
    note_what_is_idle(options, format);
    let export = Export { course: course.clone(), settings, site };
    let exported = if options.split {
        terminal.ask(&ExportInParts(export, USUAL_UPLOAD_BYTES))?
    } else {
        terminal.ask(&export)?
    };
    let warnings: Vec<String> = terminal
        .ask(&Review(course))?
        .into_iter()
        .map(|(name, it)| format!("{name}: {}. {}", it.title, it.hint))
        .collect();
    let is_split = !exported.more_parts.is_empty();
    let path = |number| if is_split { numbered(&options.output, number) } else { options.output.clone() };
    let parts = [exported.bytes].into_iter().chain(exported.more_parts.into_iter().map(String::into_bytes));
    let key = exported.key.map(|key| (options.output.with_file_name(format!("{stem}-key.html")), key.into_bytes()));
    let mut written = Vec::new();
    for (path, bytes) in (1..).map(path).zip(parts).chain(key) {
        terminal.turn_to(&path.display().to_string(), "");
        write_whole(&path, &bytes).map_err(|error| {
            file_problem(format!("This file cannot be written: {error}"), "Check that its folder exists.")
        })?;
        written.push(path.display().to_string());
    }
    exported.notes.iter().for_each(|note| print_note(note));
    warnings.iter().for_each(|warning| print_error(&format!("warning: {warning}\n")));
    if terminal.json {
        print_json(&serde_json::json!({ "files": written, "notes": exported.notes, "warnings": warnings }));
    } else {
        print(&format!("Wrote {}\n", written.join(" and ")));
    }
    Ok(SUCCESS)
}
