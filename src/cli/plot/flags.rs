//! The flags that aim the camera and the zero set's window.

use crate::cli::Failure;
use crate::figure::{Camera, CurveModel, Elements, Scene, Signs, Window};

#[derive(clap::Args)]
#[command(next_help_heading = "The curve in space")]
pub(super) struct SceneFlags {
    /// The eye's angle about the z-axis, from the x-axis [default: chosen for the curve]
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true, value_parser = finite)]
    azimuth: Option<f64>,
    /// The eye's angle above the xy-plane [default: chosen for the curve]
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true, value_parser = finite)]
    elevation: Option<f64>,
    /// Turn the picture anticlockwise from having the z-axis upright
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true, value_parser = finite)]
    roll: Option<f64>,
    /// Magnify; below 1, an unbounded curve shows more of itself
    #[arg(long, value_name = "FACTOR", default_value = "1", allow_hyphen_values = true, value_parser = zoom)]
    zoom: f64,
    /// Whose axes, planes and centre to draw: all, none, or a number in the table of symmetries
    #[arg(long, value_name = "WHICH", default_value = "all", value_parser = elements)]
    pub(super) symmetry: Elements,
    /// Show that symmetry at work: a copy of the curve this far, from 0 to 1, on its way onto itself
    #[arg(long, value_name = "SHARE", value_parser = share)]
    phase: Option<f64>,
    /// Look along the axis of that symmetry, or edge on to its mirror
    #[arg(long)]
    along: bool,
    /// Make one fundamental piece of the curve stand out from its images
    #[arg(long)]
    fundamental: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The zero set")]
pub(super) struct ZeroSetFlags {
    /// Which polynomial to draw: plus, minus or both
    #[arg(long, value_name = "SIGN", default_value = "both", value_parser = signs)]
    pub(super) sign: Signs,
    /// The square to show: RADIUS, T,S,RADIUS, or `whole` for all of P1 x P1
    #[arg(long, value_name = "WINDOW", allow_hyphen_values = true, value_parser = window)]
    pub(super) window: Option<Window>,
    /// The abscissa of the dashed line [default: the first usable integer from 2]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub(super) t0: Option<i64>,
}

impl SceneFlags {
    pub(super) fn check(&self) -> Result<(), Failure> {
        if (self.phase.is_some() || self.along) && !matches!(self.symmetry, Elements::Of(_)) {
            let message = "--phase and --along show one symmetry; choose it, as with --symmetry 2";
            return Err(Failure::Usage(message.into()));
        }
        Ok(())
    }

    pub(super) fn scene(&self) -> Scene {
        Scene { elements: self.symmetry, phase: self.phase, fundamental: self.fundamental }
    }

    pub(super) fn camera(&self, model: &CurveModel) -> Camera {
        let home = match self.symmetry {
            Elements::Of(index) if self.along => model.camera_along(index).unwrap_or(model.home()),
            _ => model.home(),
        };
        // The home view's roll belongs to its own direction; from another, z stands upright.
        let is_aimed = self.azimuth.is_some() || self.elevation.is_some();
        Camera {
            azimuth: self.azimuth.unwrap_or(home.azimuth),
            elevation: self.elevation.unwrap_or(home.elevation),
            roll: self.roll.unwrap_or(if is_aimed { 0.0 } else { home.roll }),
            zoom: self.zoom,
            ..home
        }
    }
}

fn finite(text: &str) -> Result<f64, String> {
    let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| "expected a number, such as 30 or -12.5".to_owned())
}

fn share(text: &str) -> Result<f64, &'static str> {
    let share = finite(text).ok().filter(|share| (0.0..=1.0).contains(share));
    share.ok_or("expected a number from 0 to 1, such as 0.3")
}

fn zoom(text: &str) -> Result<f64, String> {
    let [least, most] = Camera::ZOOMS;
    let zoom = Some(finite(text)?).filter(|zoom| (least..=most).contains(zoom));
    zoom.ok_or_else(|| format!("the zoom must be from {least} to {most}"))
}

fn elements(text: &str) -> Result<Elements, &'static str> {
    match (text, text.parse::<usize>()) {
        ("all", _) => Ok(Elements::All),
        ("none", _) => Ok(Elements::None),
        (_, Ok(number @ 1..)) => Ok(Elements::Of(number - 1)),
        _ => Err("expected all, none, or the number of a symmetry, counted from 1"),
    }
}

fn signs(text: &str) -> Result<Signs, &'static str> {
    match text {
        "plus" | "+" => Ok(Signs::Plus),
        "minus" | "-" => Ok(Signs::Minus),
        "both" => Ok(Signs::Both),
        _ => Err("expected plus, minus or both"),
    }
}

pub(super) fn window(text: &str) -> Result<Window, &'static str> {
    if text == "whole" {
        return Ok(Window::WHOLE);
    }
    let (centre, radius) =
        match text.split(',').map(finite).collect::<Result<Vec<_>, _>>().as_deref() {
            Ok(&[radius]) if radius > 0.0 => ([0.0; 2], radius),
            Ok(&[t, s, radius]) if radius > 0.0 => ([t, s], radius),
            _ => {
                return Err("expected a positive RADIUS, or T,S,RADIUS as in 1,-1,0.5, or `whole`");
            }
        };
    let window = Window::around(centre, radius);
    let is_as_asked = (window.centre, window.radius) == (centre, radius);
    is_as_asked
        .then_some(window)
        .ok_or("the radius must be within a factor of 1e9 of the centre's size, or of 1")
}
