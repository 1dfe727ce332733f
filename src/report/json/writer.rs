//! Writes one record field by field, in the order of the calls.

use serde::Serialize;

use crate::algebra::Number;
use crate::diagnostic::is_hazard;

/// The version of the records. New fields leave it as it is.
const FORMAT: usize = 1;

pub(super) struct JsonWriter {
    text: Vec<u8>,
    /// The numbers of a measured record have no exact form.
    pub(super) is_measured: bool,
}

#[derive(Serialize)]
struct JsonNumber {
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<String>,
    approx: f64,
}

impl JsonWriter {
    pub(super) fn new() -> Self {
        let mut out = Self { text: b"{".to_vec(), is_measured: false };
        out.field("format", FORMAT);
        out
    }

    pub(super) fn field(&mut self, key: &str, value: impl Serialize) {
        self.key(key);
        serde_json::to_writer(&mut self.text, &value).expect("all keys are strings");
    }

    /// A field that is left out if it has no value.
    pub(super) fn optional(&mut self, key: &str, value: Option<impl Serialize>) {
        if let Some(value) = value {
            self.field(key, value);
        }
    }

    pub(super) fn number(&mut self, key: &str, number: &Number) {
        self.field(key, self.json_number(number));
    }

    pub(super) fn vector(&mut self, key: &str, vector: &[Number]) {
        self.field(key, self.json_numbers(vector));
    }

    pub(super) fn matrix<const N: usize>(&mut self, key: &str, rows: &[[Number; N]]) {
        self.field(key, Vec::from_iter(rows.iter().map(|row| self.json_numbers(row))));
    }

    pub(super) fn object(&mut self, key: &str, write_fields: &dyn Fn(&mut Self)) {
        self.key(key);
        self.braced(write_fields);
    }

    /// The same object under two keys. Its fields are worked out only once.
    pub(super) fn object_twice(&mut self, keys: [&str; 2], write_fields: &dyn Fn(&mut Self)) {
        self.key(keys[0]);
        let start = self.text.len();
        self.braced(write_fields);
        let end = self.text.len();
        self.key(keys[1]);
        self.text.extend_from_within(start..end);
    }

    /// A list with one object for each item.
    pub(super) fn objects<T>(
        &mut self,
        key: &str,
        items: &[T],
        write_fields: &dyn Fn(&mut Self, &T),
    ) {
        self.key(key);
        self.text.push(b'[');
        for item in items {
            self.comma();
            self.braced(&|out| write_fields(out, item));
        }
        self.text.push(b']');
    }

    /// The whole record, with every character that a terminal might obey escaped.
    pub(super) fn into_line(self) -> String {
        let json = String::from_utf8(self.text).expect("serde writes UTF-8");
        // The steps can take many megabytes. Of the hazards in ASCII, serde leaves only DEL as it
        // is.
        if json.is_ascii() && !json.as_bytes().contains(&0x7f) || !json.contains(is_hazard) {
            return json + "}\n";
        }
        let escape =
            |c| if is_hazard(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
        json.chars().map(escape).collect::<String>() + "}\n"
    }

    fn braced(&mut self, write_fields: &dyn Fn(&mut Self)) {
        self.text.push(b'{');
        write_fields(self);
        self.text.push(b'}');
    }

    /// Keys are plain names from the code, which need no escapes.
    fn key(&mut self, key: &str) {
        self.comma();
        for part in ["\"", key, "\":"] {
            self.text.extend_from_slice(part.as_bytes());
        }
    }

    /// Parts the next field or item from the one before it, if there is one.
    fn comma(&mut self) {
        if !matches!(self.text.last(), Some(b'{' | b'[')) {
            self.text.push(b',');
        }
    }

    fn json_number(&self, number: &Number) -> JsonNumber {
        let exact = (!self.is_measured).then(|| number.to_string());
        JsonNumber { exact, approx: finite(number.approx()) }
    }

    fn json_numbers(&self, numbers: &[Number]) -> Vec<JsonNumber> {
        numbers.iter().map(|number| self.json_number(number)).collect()
    }
}

/// JSON has no infinity, so the largest `f64` stands for all that lie beyond it.
pub(super) fn finite(value: f64) -> f64 {
    value.clamp(f64::MIN, f64::MAX)
}
