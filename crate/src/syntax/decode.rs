//! Bytes as people save them → text with `\n` line ends.

/// Where Windows-1252 differs from Latin-1. A library for it would add the tables of all encodings to the page.
const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, and otherwise Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>())
    };
    let windows =
        |byte: &u8| byte.checked_sub(0x80).and_then(|at| FROM_0X80.chars().nth(at.into())).unwrap_or((*byte).into());
    normalize_newlines(&match bytes {
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8_lossy(bytes).into(),
        // A stray byte must not garble all the other letters of a file in UTF-8.
        _ if is_mostly_utf8(bytes) => bytes
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows)))
            .collect(),
        _ => bytes.iter().map(windows).collect(),
    })
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let letters = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    letters > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

pub fn normalize_newlines(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_needs_no_mark() {
        for text in ["a€", "\u{feff}a€"] {
            let bytes = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
            assert_eq!(decode(&bytes(u16::to_le_bytes)), "a€");
            assert_eq!(decode(&bytes(u16::to_be_bytes)), "a€");
        }
    }

    #[test]
    fn what_is_not_utf8_is_windows_1252() {
        assert_eq!(decode(b"\x80 \x93gr\xfcn\x94 \x9f"), "€ “grün” Ÿ");
    }

    #[test]
    fn a_stray_byte_leaves_the_other_letters_alone() {
        assert_eq!(decode(&["äö".as_bytes(), b"\xfc"].concat()), "äöü");
    }

    #[test]
    fn all_line_ends_become_one() {
        assert_eq!(decode(b"\xef\xbb\xbfa\r\nb\rc\n"), "a\nb\nc\n");
    }
}
