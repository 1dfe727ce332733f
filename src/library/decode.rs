//! From the bytes of a file to its text, and back for what is added to it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The bytes that show whether a file without a byte-order mark is UTF-16.
const SAMPLE_BYTES: usize = 64;
const FENCE: &str = "```";

pub(super) struct Decoded {
    pub(super) text: String,
    pub(super) encoding: &'static Encoding,
    /// The length of the byte-order mark.
    mark: usize,
}

impl Decoded {
    /// The place in `file` of a place in the text.
    pub(super) fn offset_in(&self, file: &[u8], at: usize) -> usize {
        let before = &self.text[..at];
        if self.encoding == WINDOWS_1252 {
            return legacy_chars(file).take(before.chars().count()).map(|(_, bytes)| bytes).sum();
        }
        self.mark + encode(before, self.encoding).len()
    }
}

/// Decodes UTF-8 or UTF-16, and takes any other byte for Windows-1252.
pub(super) fn decode(bytes: Vec<u8>) -> Decoded {
    let (encoding, mark, bytes) = match Encoding::for_bom(&bytes).or_else(|| unmarked_utf16(&bytes))
    {
        Some((encoding, mark)) => (encoding, mark, bytes),
        None => match String::from_utf8(bytes) {
            Ok(text) => return Decoded { text, encoding: UTF_8, mark: 0 },
            Err(error) => {
                let text = legacy_chars(error.as_bytes()).map(|(c, _)| c).collect();
                return Decoded { text, encoding: WINDOWS_1252, mark: 0 };
            }
        },
    };
    let text = encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned();
    Decoded { text, encoding, mark }
}

/// Each character and its length. Two editors can leave both encodings in one file.
fn legacy_chars(bytes: &[u8]) -> impl Iterator<Item = (char, usize)> {
    bytes.utf8_chunks().flat_map(|chunk| {
        let legacy: Vec<_> =
            WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0.chars().collect();
        chunk.valid().chars().map(|c| (c, c.len_utf8())).chain(legacy.into_iter().map(|c| (c, 1)))
    })
}

/// Mostly ASCII in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let (pairs, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>();
    let zeros =
        |side: usize| pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    let mut sides = [(UTF_16BE, 0), (UTF_16LE, 1)].into_iter();
    sides.find(|&(_, side)| 2 * zeros(side) > pairs.len()).map(|(encoding, _)| (encoding, 0))
}

pub(super) fn encode(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    if encoding == UTF_16LE {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else if encoding == UTF_16BE {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    } else {
        encoding.encode(text).0.into_owned()
    }
}

/// Mends what editors and web pages leave behind: no-break spaces that indent a line or follow a
/// key or dash, the byte-order marks of joined files, a Markdown fence, and the end-of-file mark
/// of DOS.
pub(super) fn tidy(mut text: String) -> String {
    text.truncate(text.trim_end_matches('\u{1a}').len());
    let fenced = text.trim();
    if fenced.starts_with(FENCE) && fenced.ends_with(FENCE) {
        let ends = [text.len() - text.trim_start().len(), text.trim_end().len() - FENCE.len()];
        ends.into_iter().for_each(|at| text.replace_range(at..=at, "#"));
    }
    if text.is_ascii() || !text.contains(['\u{a0}', '\u{feff}']) {
        return text;
    }
    let (mut tidied, mut is_layout) = (String::with_capacity(text.len()), true);
    for c in text.chars().filter(|&c| c != '\u{feff}') {
        let c = if c == '\u{a0}' && is_layout { ' ' } else { c };
        is_layout = matches!(c, '\n' | '\r' | ':' | '-' | ',') || (is_layout && c == ' ');
        tidied.push(c);
    }
    tidied
}
