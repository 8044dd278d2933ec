//! The page and a course in one HTML file, and that file in a SCORM package.

use super::{Failed, html::escaped};
use crate::error::Error;
use crate::exercise::{Abilities, Exercise, Poser, course::Course, markup};
use crate::solver::Host;
use crate::words::text;
use base64::{Engine, engine::general_purpose::STANDARD};
use sha2::{Digest, Sha256};
use std::io::{Cursor, Write};

/// Parts of the built site: each one's name and text.
pub type Site = [(String, String)];

/// How many instances show whether sampling serves an exercise.
const TRIED: usize = 8;

/// Also finds an exercise that does not work, before it reaches a student.
pub fn needs_solver(course: &Course, host: &mut Host) -> Result<bool, Failed> {
    let mut is_needed = false;
    for (position, file) in course.exercises.iter().enumerate() {
        let mut needs = || -> Result<bool, Error> {
            let exercise = Exercise::read(&file.name, &file.source)?;
            let mut poser = Poser::new(&exercise, Abilities::FULL)?;
            poser.each(if poser.needs_solver { 1 } else { TRIED }, 1, host, |_, _| Ok(()))?;
            Ok(poser.needs_solver)
        };
        is_needed |= needs().map_err(|error| (position, error))?;
    }
    Ok(is_needed)
}

/// In the order in which they are loaded.
pub fn parts_needed(needs_solver: bool) -> &'static [&'static str] {
    if needs_solver {
        &["styles", "notices", "page", "full", "z3", "main"]
    } else {
        &["styles", "notices", "page", "light", "main"]
    }
}

/// Each prompt with its tree, as JSON. So the file needs no engine that can read Markdown.
fn prompts(course: &Course) -> String {
    let exercises = course.exercises.iter().filter_map(|file| Exercise::read(&file.name, &file.source).ok());
    let all: Vec<_> = exercises.map(|it| (markup::parse(&it.header.prompt), it.header.prompt)).collect();
    serde_json::to_string(&all).unwrap_or_default()
}

pub fn single_file(course: &Course, site: &Site, for_scorm: bool) -> String {
    let part = |wanted: &str| site.iter().find(|(name, _)| name == wanted).map_or("", |(_, text)| text);
    let scripts = || site.iter().filter(|(name, _)| !["styles", "notices"].contains(&&**name)).map(|(_, text)| text);
    let digests: String =
        scripts().map(|script| format!(" 'sha256-{}'", STANDARD.encode(Sha256::digest(script)))).collect();
    format!(
        "<!doctype html>\n<html lang=\"{language}\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; \
         script-src{digests} blob: 'wasm-unsafe-eval'; \
         worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1, interactive-widget=resizes-content\">\n\
         <meta name=\"color-scheme\" content=\"light dark\">\n{scorm}\
         <title>{title}</title>\n<style>{styles}</style>\n\
         <div id=\"app\"><p class=\"starting\" role=\"status\">{starting}</p></div>\n\
         <footer><details><summary>{licences}</summary>\
         <pre class=\"scrolls\" tabindex=\"0\">{notices}</pre></details></footer>\n\
         <script type=\"application/json\" id=\"course\">{json}</script>\n\
         <script type=\"application/json\" id=\"prompts\">{prompts}</script>\n{scripts}</html>\n",
        scorm = if for_scorm { "<meta name=\"scorm\" content=\"1.2\">\n" } else { "" },
        language = escaped(text!("language")),
        starting = escaped(text!("page-starting")),
        licences = escaped(text!("page-licences")),
        title = escaped(&course.title),
        styles = part("styles"),
        notices = escaped(part("notices")),
        json = course.to_json().replace('<', "\\u003c"),
        prompts = prompts(course).replace('<', "\\u003c"),
        scripts = scripts().map(|script| format!("<script>{script}</script>\n")).collect::<String>(),
    )
}

pub fn scorm(course: &Course, site: &Site) -> zip::result::ZipResult<Vec<u8>> {
    // A player shows the title as HTML.
    let title = escaped(&super::item::shortened(&course.title).replace('<', "‹").replace('>', "›"));
    let manifest = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="tracewright" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="exercises" identifierref="page"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
"#
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("imsmanifest.xml", manifest), ("index.html", single_file(course, site, true))] {
        archive.start_file(name, zip::write::SimpleFileOptions::default())?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}
