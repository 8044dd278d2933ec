//! What a command writes when it gives no answer.

/// For standard error, where no problem marks a place in the file.
pub fn line(file: &str, message: &str) -> String {
    format!("{file}:1:1: error: {message}\n")
}

/// For standard output, with `--json`.
pub fn object(file: &str, message: &str, problems: &[serde_json::Value]) -> String {
    format!("{}\n", serde_json::json!({ "error": message, "file": file, "diagnostics": problems }))
}
