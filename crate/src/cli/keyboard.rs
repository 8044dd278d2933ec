//! Standard input. It is read only once a program asks for it.

use super::arguments::Program;
use crate::api::Console;
use std::{
    hash::{BuildHasher, RandomState},
    io::{BufRead, IsTerminal, Read},
};

/// Input that never ends must not fill the memory.
const MAX_INPUT_BYTES: u64 = 16 << 20;

pub fn console(Program { files, arguments, .. }: &Program) -> Console {
    Console {
        arguments: arguments.to_vec(),
        input: Some(Vec::new()),
        may_go_on: true,
        file_name: files.first().and_then(|file| file.file_stem()).map(|name| name.to_string_lossy().into()),
        seed: RandomState::new().hash_one(0),
    }
}

/// One line from a keyboard, and everything from a file or a pipe. `false` if that is too much.
pub fn read_more(console: &mut Console) -> bool {
    let is_typed = std::io::stdin().is_terminal();
    let mut input = std::io::stdin().lock().take(MAX_INPUT_BYTES);
    let mut bytes = Vec::new();
    let read = if is_typed { input.read_until(b'\n', &mut bytes) } else { input.read_to_end(&mut bytes) };
    console.may_go_on = is_typed && read.is_ok_and(|count| count > 0);
    let piece = Some(String::from_utf8_lossy(&bytes).into_owned()).filter(|piece| !piece.is_empty());
    console.input.get_or_insert_default().extend(piece);
    input.limit() > 0
}
