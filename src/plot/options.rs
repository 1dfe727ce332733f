//! What kind of file to make.

use std::path::Path;
use std::str::FromStr;

use crate::report::{count, printable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum View {
    /// All of the others, with the group and the table of symmetries
    Sheet,
    /// The curve in space with its axes, mirror planes and centre
    Curve,
    /// The xy, xz and yz projections
    Projections,
    /// The zero sets of G+ and G-; for a measured curve, its mismatch against the shift
    #[value(name = "zeroset", aliases = ["zero-set", "mismatch"])]
    ZeroSet,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    #[default]
    Png,
    Svg,
}

/// Width and height, each from 1 to [`Size::LIMIT`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) width: u16,
    pub(crate) height: u16,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum PlotError {
    #[error("cannot tell the format of `{0}`: end it in .png or .svg, or in / for a folder")]
    UnknownFormat(String),
    #[error("a size is a width and a height in whole numbers, such as 1600x1200")]
    MalformedSize,
    #[error("a side of a picture must be from 1 to {} pixels", Size::LIMIT)]
    SizeOutOfRange,
    #[error("there is no symmetry number {number}: the curve's table has {}", count(*listed, "row"))]
    NoSuchSymmetry { number: usize, listed: usize },
    #[error("cannot encode the picture: {0}")]
    Encoding(String),
}

impl View {
    pub(crate) fn name(self) -> &'static str {
        ["sheet", "curve", "projections", "zeroset"][self as usize]
    }

    /// A size whose shape suits this view.
    pub(crate) fn size(self) -> Size {
        match self {
            View::Sheet | View::Curve => Size::default(),
            View::Projections => Size { width: 1800, height: 720 },
            View::ZeroSet => Size { width: 1800, height: 1125 },
        }
    }

    pub(crate) fn shows_zero_set(self) -> bool {
        matches!(self, View::Sheet | View::ZeroSet)
    }
}

impl Format {
    /// The format that a file's extension names, in any letter case.
    pub(crate) fn of(path: &Path) -> Result<Format, PlotError> {
        let named = path.extension().and_then(|extension| extension.to_str());
        let unknown = || PlotError::UnknownFormat(printable(&path.to_string_lossy()).into_owned());
        named.and_then(|name| clap::ValueEnum::from_str(name, true).ok()).ok_or_else(unknown)
    }

    pub(crate) fn extension(self) -> &'static str {
        ["png", "svg"][self as usize]
    }
}

impl Size {
    pub(crate) const LIMIT: u16 = 8192;
    /// The size that suits a single zero set.
    pub(crate) const SQUARE: Size = Size { width: 1200, height: 1200 };
}

impl Default for Size {
    fn default() -> Size {
        Size { width: 1600, height: 1200 }
    }
}

impl FromStr for Size {
    type Err = PlotError;

    fn from_str(text: &str) -> Result<Size, PlotError> {
        let side = |digits: &str| {
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(PlotError::MalformedSize);
            }
            let side = digits.parse().ok().filter(|side| (1..=Size::LIMIT).contains(side));
            side.ok_or(PlotError::SizeOutOfRange)
        };
        let (width, height) = text.split_once(['x', 'X', '×']).ok_or(PlotError::MalformedSize)?;
        Ok(Size { width: side(width.trim())?, height: side(height.trim())? })
    }
}
