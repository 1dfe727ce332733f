//! The syntax of DXF. A group is two lines, a code and a value. The code 0 starts a record.

use glam::DVec3;

use crate::diagnostic::{Fault, Span, quoted};

/// A record, such as an entity. Its groups are read when they are asked for.
#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub(super) kind: &'a str,
    pub(super) span: Span,
    /// The file up to the end of the record.
    text: &'a str,
    body: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Group<'a> {
    pub(super) code: i32,
    pub(super) value: &'a str,
    pub(super) span: Span,
}

/// The groups of a text from a place on.
struct Groups<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Groups<'a> {
    fn line(&mut self) -> (&'a str, Span) {
        let rest = &self.text[self.at..];
        let line = &rest[..memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len())];
        let start = self.at + line.len() - line.trim_start().len();
        let ending = if rest[line.len()..].starts_with("\r\n") { 2 } else { 1 };
        self.at = (self.at + line.len() + ending).min(self.text.len());
        (line.trim(), Span::new(start, start + line.trim().len()))
    }
}

impl<'a> Iterator for Groups<'a> {
    type Item = Result<Group<'a>, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.text[self.at..].trim_start().is_empty() {
            return None;
        }
        let ((code, code_span), (value, span)) = (self.line(), self.line());
        Some(code.parse().map(|code| Group { code, value, span }).map_err(|_| {
            let message = format!("{} is no group code of DXF", quoted(code));
            Fault::new(
                code_span,
                message,
                "a line may be missing before it; save the drawing as ASCII DXF",
            )
        }))
    }
}

/// Gives each record up to `EOF` to `take`.
pub(super) fn for_each_record<'a>(
    text: &'a str,
    mut take: impl FnMut(Record<'a>) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let (mut groups, mut open) = (Groups { text, at: text.len() - text.trim_start().len() }, None);
    loop {
        let (end, group) = (groups.at, groups.next().transpose()?);
        if group.is_some_and(|group| group.code != 0) {
            continue;
        }
        open.map_or(Ok(()), |record: Record<'a>| take(Record { text: &text[..end], ..record }))?;
        let Some(group) = group.filter(|group| group.value != "EOF") else { return Ok(()) };
        open = Some(Record { kind: group.value, span: group.span, text, body: groups.at });
    }
}

impl Group<'_> {
    pub(super) fn number(self) -> Result<f64, Fault> {
        self.value.parse().ok().filter(|number: &f64| number.is_finite()).ok_or_else(|| {
            let message = format!("{} is not a finite number", quoted(self.value));
            Fault::new(self.span, message, format!("the group code {} takes one", self.code))
        })
    }
}

impl<'a> Record<'a> {
    pub(super) fn bytes(self) -> usize {
        self.text.len() - self.body
    }

    /// The groups before any embedded object or data of applications.
    pub(super) fn groups(self) -> impl Iterator<Item = Group<'a>> {
        let groups = Groups { text: self.text, at: self.body }.map_while(Result::ok);
        groups.take_while(|group| group.code != 101 && group.code != 1001)
    }

    pub(super) fn get(self, code: i32) -> Option<Group<'a>> {
        self.groups().find(|group| group.code == code)
    }

    pub(super) fn number_or(self, code: i32, default: f64) -> Result<f64, Fault> {
        self.get(code).map_or(Ok(default), Group::number)
    }

    pub(super) fn number(self, code: i32) -> Result<f64, Fault> {
        let message = || format!("this {} lacks its group code {code}", self.kind);
        self.get(code)
            .ok_or_else(|| Fault::new(self.span, message(), "export the drawing again"))?
            .number()
    }

    pub(super) fn numbers(self, code: i32) -> Result<Vec<f64>, Fault> {
        self.groups().filter(|group| group.code == code).map(Group::number).collect()
    }

    /// Whether the number under a code has any of these bits.
    pub(super) fn has_flag(self, code: i32, bits: u32) -> bool {
        self.get(code)
            .and_then(|group| group.value.parse::<u32>().ok())
            .is_some_and(|flags| flags & bits != 0)
    }

    /// The point whose x has this code.
    pub(super) fn point(self, code: i32) -> Result<DVec3, Fault> {
        Ok(DVec3::new(self.number(code)?, self.number(code + 10)?, self.number_or(code + 20, 0.0)?))
    }

    pub(super) fn point_or(self, code: i32, default: DVec3) -> Result<DVec3, Fault> {
        let coordinate = |axis: usize| self.number_or(code + 10 * axis as i32, default[axis]);
        Ok(DVec3::new(coordinate(0)?, coordinate(1)?, coordinate(2)?))
    }

    /// The points under the codes 10, 20 and 30, each with the bulge that follows it.
    pub(super) fn vertices(self) -> Result<Vec<(DVec3, f64)>, Fault> {
        let mut vertices = Vec::new();
        for group in self.groups() {
            match (group.code, vertices.last_mut()) {
                (10, _) => vertices.push((DVec3::new(group.number()?, f64::NAN, 0.0), 0.0)),
                (20, Some((point, _))) => point.y = group.number()?,
                (30, Some((point, _))) => point.z = group.number()?,
                (42, Some((_, bulge))) => *bulge = group.number()?,
                _ => {}
            }
        }
        if vertices.iter().any(|(point, _)| point.is_nan()) {
            let message = format!("a point of this {} lacks its y", self.kind);
            return Err(Fault::new(self.span, message, "export the drawing again"));
        }
        Ok(vertices)
    }
}
