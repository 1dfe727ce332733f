//! Values for free constants, and the families of curves that a range of values makes.

use std::str::FromStr;

use super::entry::Entry;
use super::limits::{self, CURVES};
use crate::diagnostic::{Diagnostic, quoted};
use crate::formula::Assignment;

/// `NAME=VALUE` or `NAME=FIRST..LAST`, as `--let` takes them.
#[derive(Clone, Debug)]
pub(crate) struct Let {
    /// At least one.
    choices: Vec<Assignment>,
    /// Whether each curve is named for its value.
    is_range: bool,
}

impl FromStr for Let {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        let (name, value) = text.split_once('=').ok_or_else(|| {
            Diagnostic::new("the value is missing", "write it as in a=3/2, or k=2..9 for a family")
        })?;
        let (name, value) = (name.trim(), value.trim());
        let Some((first, last)) = value.split_once("..") else {
            return Ok(Self { choices: vec![Assignment::new(name, value)?], is_range: false });
        };
        let range = match [first, last].map(|end| end.trim().parse::<i64>()) {
            [Ok(first), Ok(last)] if first <= last && last.abs_diff(first) < CURVES as u64 => {
                first..=last
            }
            [Ok(first), Ok(last)] if first <= last => return Err(limits::curves("the range")),
            _ => {
                let help = "give two whole numbers, the smaller first, as in k=2..9";
                return Err(Diagnostic::new(format!("{} is not a range", quoted(value)), help));
            }
        };
        let choices = range.map(|value| Assignment::new(name, &value.to_string()));
        Ok(Self { choices: choices.collect::<Result<_, _>>()?, is_range: true })
    }
}

impl Let {
    fn name(&self) -> &str {
        self.choices[0].name()
    }

    /// The entry once for each value.
    fn apply<'a>(&'a self, entry: &'a Entry) -> impl Iterator<Item = Entry> + 'a {
        self.choices.iter().map(|choice| {
            let member = entry.with_values([entry.values(), std::slice::from_ref(choice)].concat());
            if self.is_range {
                member.with_name(format!("{} ({}={})", entry.name(), choice.name(), choice.value()))
            } else {
                member
            }
        })
    }
}

/// Puts in the place of each entry its members for all the values of the free constants it has.
pub(super) fn expand(entries: Vec<Entry>, lets: &[Let]) -> Result<Vec<Entry>, Diagnostic> {
    if lets.is_empty() {
        return Ok(entries);
    }
    check_distinct(lets)?;
    let first_values: Vec<_> = lets.iter().map(|each| each.choices[0].clone()).collect();
    let (mut expanded, mut unused) = (Vec::new(), Vec::from_iter(lets));
    for entry in entries {
        let trial = entry.with_values(first_values.clone());
        let Some(understood) = trial.understood() else {
            // The curve's own error says more than that a value went unused.
            unused.clear();
            expanded.push(trial);
            continue;
        };
        let is_used = |each: &&Let| understood.free.iter().any(|name| name == each.name());
        unused.retain(|each| !is_used(each));
        let mut members = vec![entry];
        for each in lets.iter().filter(is_used) {
            if expanded.len() + members.len() * each.choices.len() > CURVES {
                return Err(limits::curves("the family"));
            }
            members = members.iter().flat_map(|member| each.apply(member)).collect();
        }
        expanded.append(&mut members);
    }
    let Some(unused) = unused.first() else { return Ok(expanded) };
    Err(Diagnostic::new(
        format!("no curve has a free constant {}", quoted(unused.name())),
        "--let gives a value to a name that the formulas use and leave without one",
    ))
}

fn check_distinct(lets: &[Let]) -> Result<(), Diagnostic> {
    let is_repeated =
        |&at: &usize| lets[..at].iter().any(|earlier| earlier.name() == lets[at].name());
    let Some(at) = (0..lets.len()).find(is_repeated) else { return Ok(()) };
    let message = format!("--let gives {} twice", quoted(lets[at].name()));
    Err(Diagnostic::new(message, "give each name one value, or one range as in k=2..9"))
}
