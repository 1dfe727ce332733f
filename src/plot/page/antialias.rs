//! Antialiasing for a plotters bitmap.
//!
//! Plotters' own lines and glyphs start on whole pixels, and supersampling the largest picture
//! would take gigabytes. This back end takes finer coordinates and blends each pixel by coverage.

use std::convert::Infallible;

use ab_glyph::Font as _;
use glam::{DVec2, IVec2};
use plotters::prelude::BitMapBackend;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontStyle,
};

use super::font::{ASCENT, Face};

/// Plotters' font sizes are this many ems.
pub(super) const SIZE_PER_EM: f64 = 1.24;
/// Segments are covered in pieces of this many pixels, whose bounding boxes hold little else.
const PIECE: f64 = 16.0;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

pub(super) struct Antialiased<'a> {
    bitmap: BitMapBackend<'a>,
    pixels_per_unit: f64,
    /// The coverage of each pixel by the current path, so that its segments blend only once.
    coverage: Vec<u8>,
}

impl<'a> Antialiased<'a> {
    pub(super) fn new(bitmap: BitMapBackend<'a>, pixels_per_unit: f64) -> Self {
        let (width, height) = bitmap.get_size();
        Antialiased { bitmap, pixels_per_unit, coverage: vec![0; width as usize * height as usize] }
    }

    fn to_pixels(&self, (x, y): BackendCoord) -> DVec2 {
        DVec2::new(x.into(), y.into()) * self.pixels_per_unit
    }

    /// The pixels of the bitmap within `reach` of the bounding box of some points.
    fn pixels_near(&self, points: &[DVec2], reach: f64) -> impl Iterator<Item = IVec2> + use<> {
        let (width, height) = self.bitmap.get_size();
        let size = DVec2::new(width.into(), height.into());
        let low = points.iter().fold(size, |low, &point| low.min(point - reach)).max(DVec2::ZERO);
        let high =
            points.iter().fold(DVec2::ZERO, |high, &point| high.max(point + reach)).min(size);
        let columns = low.x as i32..high.x.ceil() as i32;
        (low.y as i32..high.y.ceil() as i32)
            .flat_map(move |y| columns.clone().map(move |x| IVec2::new(x, y)))
    }

    fn blend(&mut self, pixel: IVec2, colour: BackendColor, coverage: f64) {
        if coverage > 0.0 {
            let alpha = colour.alpha * coverage.min(1.0);
            // A bitmap in memory refuses no pixel.
            let _ = self.bitmap.draw_pixel(pixel.into(), BackendColor { alpha, ..colour });
        }
    }

    fn index(&self, pixel: IVec2) -> usize {
        pixel.y as usize * self.bitmap.get_size().0 as usize + pixel.x as usize
    }

    fn cover(&mut self, [start, end]: [DVec2; 2], width: f64, touched: &mut Vec<IVec2>) {
        let step = end - start;
        let inverse = step.length_squared().max(f64::MIN_POSITIVE).recip();
        // A line thinner than a pixel is drawn a pixel wide and fainter.
        let (reach, strength) = (width.max(1.0) / 2.0 + 0.5, width.min(1.0) * f64::from(u8::MAX));
        for pixel in self.pixels_near(&[start, end], reach) {
            let offset = middle(pixel) - start;
            let distance = offset.distance(step * (offset.dot(step) * inverse).clamp(0.0, 1.0));
            let (index, share) =
                (self.index(pixel), ((reach - distance).min(1.0) * strength) as u8);
            if self.coverage[index] == 0 && share > 0 {
                touched.push(pixel);
            }
            self.coverage[index] = self.coverage[index].max(share);
        }
    }
}

fn middle(pixel: IVec2) -> DVec2 {
    DVec2::new(pixel.x.into(), pixel.y.into()) + 0.5
}

impl DrawingBackend for Antialiased<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        let (width, height) = self.bitmap.get_size();
        [width, height].map(|side| (f64::from(side) / self.pixels_per_unit) as u32).into()
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_path([point, point], &colour)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let points: Vec<_> = path.into_iter().map(|point| self.to_pixels(point)).collect();
        let width = f64::from(style.stroke_width()) * self.pixels_per_unit;
        let mut touched = Vec::new();
        for &[start, end] in points.array_windows() {
            let pieces = (start.distance(end) / PIECE) as usize + 1;
            for piece in 0..pieces {
                let ends = [piece, piece + 1].map(|i| start.lerp(end, i as f64 / pieces as f64));
                self.cover(ends, width, &mut touched);
            }
        }
        for pixel in touched {
            let index = self.index(pixel);
            let share = std::mem::take(&mut self.coverage[index]);
            self.blend(pixel, style.color(), f64::from(share) / f64::from(u8::MAX));
        }
        Ok(())
    }

    /// The polygon must be convex.
    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        let corners: Vec<_> = corners.into_iter().map(|point| self.to_pixels(point)).collect();
        let sides = || corners.iter().copied().zip(corners.iter().copied().cycle().skip(1));
        let turn = sides().map(|(a, b)| a.perp_dot(b)).sum::<f64>().signum();
        let inward = |(a, b): (DVec2, DVec2)| Some((a, (b - a).try_normalize()?.perp() * turn));
        let normals: Vec<_> = sides().filter_map(inward).collect();
        for pixel in self.pixels_near(&corners, 0.5) {
            let depths = normals.iter().map(|&(corner, normal)| normal.dot(middle(pixel) - corner));
            let coverage = depths.reduce(f64::min).map_or(0.0, |depth| depth + 0.5);
            self.blend(pixel, style.color(), coverage);
        }
        Ok(())
    }

    /// The text must be level, and anchored at its top left corner.
    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        corner: BackendCoord,
    ) -> Drawn {
        let face = match style.style() {
            FontStyle::Normal => Face::Regular,
            FontStyle::Oblique | FontStyle::Italic => Face::Oblique,
            FontStyle::Bold => Face::Bold,
        };
        let (font, em) = (face.outlines(), style.size() / SIZE_PER_EM * self.pixels_per_unit);
        let corner = self.to_pixels(corner);
        // A baseline on a whole pixel keeps small text crisp.
        let baseline = (corner.y + ASCENT * em).round() as f32;
        let scale = (em / face.em()) as f32 * font.height_unscaled();
        for (glyph, [start, _]) in face.shape(text) {
            let glyph =
                glyph.with_scale_and_position(scale, ((corner.x + start * em) as f32, baseline));
            let Some(outline) = font.outline_glyph(glyph) else { continue };
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, share| {
                let pixel = IVec2::new(corner.x as i32 + x as i32, corner.y as i32 + y as i32);
                self.blend(pixel, style.color(), share.into());
            });
        }
        Ok(())
    }
}
