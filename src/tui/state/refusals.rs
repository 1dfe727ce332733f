//! Why a key can do nothing just now. The key then says so, and no hint offers it.

use super::{App, Origin, Purpose};
use crate::answer::Geometry;
use crate::tui::content::{NO_VALUE, Topic};
use crate::tui::keys::Action;
use crate::tui::layout::Tab;

pub(super) const NO_TEXT: &str = "This entry holds no formula to copy";

/// `reason` if `condition` holds.
fn refuse_if(condition: bool, reason: &'static str) -> Option<&'static str> {
    condition.then_some(reason)
}

impl App {
    /// No key is refused while the result that it needs is on its way, so keys can be typed ahead.
    pub(in crate::tui) fn refusal(&self, action: Action) -> Option<&'static str> {
        use Action::*;
        match action {
            Complete => {
                let purpose = self.prompt.as_ref().map(|prompt| &prompt.purpose);
                refuse_if(!purpose.is_some_and(Purpose::is_file), "Only a path can be completed")
            }
            NextValue(_) if self.value.is_busy() => None,
            NextValue(_) => {
                refuse_if(self.value.text()?.value_names.len() < 2, "This row has no other value")
            }
            OpenEditor if self.collection.load_error().is_some() => None,
            Mark | ChangeCopy | OpenEditor | Save | Discard | NextConstant | StepConstant(_)
            | SetConstant | Climb(_) | SetTolerance | NextGeometry => self.curve_refusal(action),
            Copy | CopyLatex | Write => {
                refuse_if(matches!(self.placeholder(), Some(Topic::Hint(_))), NO_VALUE)
            }
            Decimals | Expand | Export | StepMode | NextStep | Abscissa | Play | LookAlong
            | FundamentalPiece | NextSymmetry(_) | NextView | WholePlane | Zoom(_) | Steer(_)
            | Pan(_) => self.view_refusal(action),
            _ => None,
        }
    }

    fn curve_refusal(&self, action: Action) -> Option<&'static str> {
        use Action::*;
        let Some(item) = self.catalog().selected_item() else {
            return Some("No curve is selected");
        };
        let lacks_text = self.results.facts.get().is_some_and(|facts| !facts.has_text);
        match action {
            ChangeCopy | Save => refuse_if(lacks_text, NO_TEXT),
            OpenEditor => refuse_if(
                item.entry.library().path().is_none(),
                "This curve was not read from a file: w saves it to one",
            ),
            Discard => refuse_if(
                item.origin != Origin::Typed,
                "Only a curve that was typed here can be removed",
            ),
            NextConstant | StepConstant(_) | SetConstant if self.free_names().is_empty() => {
                Some("This curve has no free constant")
            }
            NextConstant => {
                refuse_if(self.free_names().len() == 1, "It has no other free constant")
            }
            Climb(_) if !self.adjustments.has_ladder() => {
                Some("Only a measured curve has a ladder: T measures this one")
            }
            Climb(by) => refuse_if(self.adjustments.rung_at(by).is_none(), "The ladder ends here"),
            NextGeometry if self.geometry() == Geometry::Euclidean => refuse_if(
                self.is_measured() || self.leaves_a_constant_free(),
                "Affine and projective symmetries need an exact curve without free constants",
            ),
            _ => None,
        }
    }

    fn view_refusal(&self, action: Action) -> Option<&'static str> {
        use Action::*;
        match action {
            StepMode if self.results.step_run.step_mode() => return None,
            _ if self.placeholder().is_some() => return Some("This tab has nothing to show"),
            _ => {}
        }
        let row = self.results.curve().map(|_| self.selected_symmetry())?;
        match action {
            StepMode | NextStep | Abscissa => {
                refuse_if(!self.has_exact_steps(), "That is for the steps of Symm± only")
            }
            Expand if self.expanded || self.value.is_busy() => None,
            Expand => {
                refuse_if(self.value.text()?.expandable.is_none(), "All of this is written out")
            }
            Play => {
                refuse_if(!self.model()?.can_play(row), "Select a symmetry that moves the curve")
            }
            LookAlong => refuse_if(
                self.model()?.camera_along(row).is_none() && !self.figures.looks_along,
                "The selected symmetry has no axis or mirror to look along",
            ),
            FundamentalPiece => {
                refuse_if(!self.model()?.has_fundamental_piece(), "No piece has images here")
            }
            NextSymmetry(_) if self.tab == Tab::Symmetries || !self.is_measured() => refuse_if(
                self.hides_group() || self.group_order().unwrap_or(0) < 2,
                "There is no other symmetry to select",
            ),
            Decimals | Export => None,
            _ if self.tab == Tab::ZeroSet && self.is_measured() => {
                Some("This chart always shows the whole length")
            }
            NextView => refuse_if(!self.has_other_view()?, "This figure has no other view"),
            _ => None,
        }
    }

    /// `None` while that is not known.
    fn has_other_view(&self) -> Option<bool> {
        Some(match self.tab {
            Tab::ZeroSet => self.results.zero_set()?.has_two_signs(),
            Tab::Symmetries | Tab::Compare => self.table_length()? > 0,
            Tab::Steps | Tab::Curve => true,
        })
    }

    /// A sentence for each key that can mend a curve without an answer.
    pub(super) fn advice(&self) -> Vec<&'static str> {
        let works = |action| self.curve_refusal(action).is_none();
        let sentences = [
            (self.geometry() != Geometry::Euclidean, "P goes on to the next geometry."),
            (!self.adjustments.overrides.is_empty(), "Esc brings back the curve as it was given."),
            (works(Action::SetConstant), ": gives a constant a value."),
            (works(Action::OpenEditor), "E opens the file in your editor."),
            (works(Action::ChangeCopy) && !self.results.facts.is_busy(), "c changes a copy here."),
        ];
        sentences.into_iter().filter(|&(applies, _)| applies).map(|(_, text)| text).collect()
    }
}
