//! What a picture shows besides the curve.

/// Which symmetry elements to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Elements {
    None,
    #[default]
    All,
    /// Those of one symmetry, by its index among the answer's maps.
    Of(usize),
}

impl Elements {
    /// The index of the one symmetry that is chosen.
    pub(crate) fn index(self) -> Option<usize> {
        if let Elements::Of(index) = self { Some(index) } else { None }
    }
}

/// The symmetry elements of a picture, and the symmetries at work in it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub(crate) elements: Elements,
    /// How far the symmetry of [`Elements::Of`] has played, from 0 to 1.
    pub(crate) phase: Option<f64>,
    /// Whether one fundamental piece stands out from its images.
    pub(crate) fundamental: bool,
}

impl From<Elements> for Scene {
    fn from(elements: Elements) -> Scene {
        Scene { elements, ..Scene::default() }
    }
}
