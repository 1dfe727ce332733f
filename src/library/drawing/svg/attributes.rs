//! The lengths, styles and transforms of one SVG element.

use std::str::FromStr;

use glam::{DAffine3, DMat3, DVec2, DVec3};
use roxmltree::Node;
use svgtypes::{Align, AspectRatio, Length, LengthUnit, Transform, TransformOrigin, ViewBox};

use crate::diagnostic::{Fault, Span, quoted};

const PIXELS_AN_INCH: f64 = 96.0;

#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    pub(super) node: Node<'a, 'a>,
    /// The size that percentages refer to.
    pub(super) viewport: DVec2,
}

impl<'a> Element<'a> {
    /// The place of an element's name.
    pub(super) fn span_of(node: Node<'_, '_>) -> Span {
        let rest = &node.document().input_text()[node.range()];
        let name = rest.find(|c: char| c.is_whitespace() || c == '>' || c == '/');
        Span::new(node.range().start, node.range().start + name.unwrap_or(0))
    }

    pub(super) fn span(self) -> Span {
        Self::span_of(self.node)
    }

    /// A fault in an attribute, or in a property of the `style` attribute.
    pub(super) fn fault(self, name: &str, problem: &str, help: &str) -> Fault {
        let attribute = self.node.attribute_node(name).or(self.node.attribute_node("style"));
        let span = attribute
            .map_or(self.span(), |found| Span::new(found.range().start, found.range().end));
        Fault::new(
            span,
            format!("{} of this <{}> {problem}", quoted(name), self.node.tag_name().name()),
            help,
        )
    }

    /// The value in `style`, or else that of the attribute.
    pub(super) fn property(self, name: &str) -> Option<&'a str> {
        let declarations = self.node.attribute("style").unwrap_or_default().rsplit(';');
        let styled = declarations
            .filter_map(|rule| rule.split_once(':'))
            .find(|(key, _)| key.trim() == name);
        styled.map(|(_, value)| value).or(self.node.attribute(name)).map(str::trim)
    }

    /// Whether the element is visible, unless it inherits that.
    pub(super) fn is_visible(self) -> Option<bool> {
        self.property("visibility")
            .filter(|&value| value != "inherit")
            .map(|value| value == "visible")
    }

    fn parsed<T: FromStr>(self, name: &str, help: &str) -> Result<Option<T>, Fault> {
        let value = self.property(name).filter(|&value| !matches!(value, "" | "auto"));
        value
            .map(|value| value.parse().map_err(|_| self.fault(name, "cannot be read", help)))
            .transpose()
    }

    /// A length in user units, of which `whole` is 100%.
    pub(super) fn length(self, name: &str, whole: f64) -> Result<Option<f64>, Fault> {
        let length = self.parsed(name, "write a number, with or without a unit")?;
        length.map(|length| self.in_user_units(name, length, whole)).transpose()
    }

    fn in_user_units(self, name: &str, length: Length, whole: f64) -> Result<f64, Fault> {
        let unit = match length.unit {
            LengthUnit::None | LengthUnit::Px => 1.0,
            LengthUnit::In => PIXELS_AN_INCH,
            LengthUnit::Cm => PIXELS_AN_INCH / 2.54,
            LengthUnit::Mm => PIXELS_AN_INCH / 25.4,
            LengthUnit::Pt => PIXELS_AN_INCH / 72.0,
            LengthUnit::Pc => PIXELS_AN_INCH / 6.0,
            LengthUnit::Percent => whole / 100.0,
            LengthUnit::Em | LengthUnit::Ex => {
                return Err(self.fault(name, "depends on a font", "give it in px or mm"));
            }
        };
        Ok(length.number * unit)
    }

    /// A horizontal and a vertical length, each 0 if it is missing.
    pub(super) fn point(self, x: &str, y: &str) -> Result<DVec2, Fault> {
        let (x, y) = (self.length(x, self.viewport.x)?, self.length(y, self.viewport.y)?);
        Ok(DVec2::new(x.unwrap_or(0.0), y.unwrap_or(0.0)))
    }

    pub(super) fn transform(self) -> Result<DAffine3, Fault> {
        let value = self.property("transform").filter(|&value| value != "none");
        let Some(value) = value else { return Ok(DAffine3::IDENTITY) };
        // CSS writes the units that the attribute leaves out.
        let Transform { a, b, c, d, e, f } =
            value.replace("deg", "").replace("px", "").parse().map_err(|_| {
                self.fault(
                    "transform",
                    "cannot be read",
                    "use matrix, translate, scale, rotate, skewX or skewY",
                )
            })?;
        let matrix = DMat3::from_cols(DVec3::new(a, b, 0.0), DVec3::new(c, d, 0.0), DVec3::Z);
        if self.property("transform-box").is_some_and(|value| value != "view-box") {
            return Err(self.fault("transform-box", "is not supported", "flatten the transforms"));
        }
        let origin =
            match self.parsed::<TransformOrigin>("transform-origin", "give it two lengths")? {
                Some(origin) => DVec3::new(
                    self.in_user_units("transform-origin", origin.x_offset, self.viewport.x)?,
                    self.in_user_units("transform-origin", origin.y_offset, self.viewport.y)?,
                    0.0,
                ),
                None => DVec3::ZERO,
            };
        Ok(DAffine3::from_mat3_translation(
            matrix,
            DVec3::new(e, f, 0.0) + (origin - matrix * origin),
        ))
    }

    /// The transform into an `svg` or `symbol` element, and the size of its viewport. The outermost
    /// one keeps its own coordinates, apart from a stretch that changes shapes.
    pub(super) fn viewport(
        self,
        copier: Option<Self>,
        is_root: bool,
    ) -> Result<(DAffine3, DVec2), Fault> {
        let view =
            self.parsed::<ViewBox>("viewBox", "give it four numbers, the last two positive")?;
        let view = view.map(|view| (DVec2::new(view.x, view.y), DVec2::new(view.w, view.h)));
        let aspect =
            self.parsed::<AspectRatio>("preserveAspectRatio", "leave it out")?.unwrap_or_default();
        let side = |name: &str, whole: f64| {
            let given = copier.filter(|copier| copier.property(name).is_some()).unwrap_or(self);
            Ok(given.length(name, whole)?.unwrap_or(whole))
        };
        let outer = view.filter(|_| is_root).map_or(self.viewport, |(_, size)| size);
        let size: Result<_, Fault> =
            side("width", outer.x).and_then(|x| Ok(DVec2::new(x, side("height", outer.y)?)));
        if is_root {
            let size = size.unwrap_or(outer);
            let scales = view
                .filter(|_| aspect.align == Align::None)
                .map_or(DVec2::ONE, |(_, view)| size / view);
            let stretch = DAffine3::from_scale(DVec3::new(1.0, scales.y / scales.x, 1.0));
            return Ok((stretch, view.map_or(size, |(_, size)| size)));
        }
        let (size, corner) = (size?, self.point("x", "y")?);
        let (view_corner, view_size) = view.unwrap_or((DVec2::ZERO, size));
        let scales = match (size / view_size, aspect.align, aspect.slice) {
            (scales, Align::None, _) => scales,
            (scales, _, true) => DVec2::splat(scales.max_element()),
            (scales, _, false) => DVec2::splat(scales.min_element()),
        };
        let shift =
            corner - view_corner * scales + (size - view_size * scales) * alignment(aspect.align);
        let fitted = DAffine3::from_translation(shift.extend(0.0))
            * DAffine3::from_scale(scales.extend(1.0));
        Ok((fitted, view_size))
    }
}

/// The share of the spare room that lies before a picture, across and down.
fn alignment(align: Align) -> DVec2 {
    DVec2::from(match align {
        Align::None | Align::XMinYMin => [0.0, 0.0],
        Align::XMidYMin => [0.5, 0.0],
        Align::XMaxYMin => [1.0, 0.0],
        Align::XMinYMid => [0.0, 0.5],
        Align::XMidYMid => [0.5, 0.5],
        Align::XMaxYMid => [1.0, 0.5],
        Align::XMinYMax => [0.0, 1.0],
        Align::XMidYMax => [0.5, 1.0],
        Align::XMaxYMax => [1.0, 1.0],
    })
}
