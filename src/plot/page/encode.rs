//! Paints a page on a plotters back end and encodes the file.

use glam::DVec2;
use plotters::prelude::{BitMapBackend, DrawingBackend, SVGBackend};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, WHITE};
use plotters_backend::DrawingErrorKind;

use super::antialias::{Antialiased, SIZE_PER_EM};
use super::{Face, PageItem, PlotPage};
use crate::algebra::checkpoint;
use crate::plot::{Format, PlotError, Size};

/// Plotters takes whole coordinates, so it is given this many to a page unit.
const SUBUNITS: f64 = 50.0;
/// The fallbacks are no wider than DejaVu Sans, so text that fitted still fits.
const FONT_FAMILIES: &str = "DejaVu Sans, Verdana, sans-serif";

impl PlotPage {
    pub(crate) fn encode(&self, size: Size, format: Format) -> Result<Vec<u8>, PlotError> {
        let encoded = match format {
            Format::Png => self.png(size),
            Format::Svg => self.svg(size),
        };
        encoded.map_err(|error| PlotError::Encoding(error.to_string()))
    }

    fn png(&self, size: Size) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let (width, height) = (u32::from(size.width), u32::from(size.height));
        let mut pixels = vec![u8::MAX; 3 * width as usize * height as usize];
        let bitmap = BitMapBackend::with_buffer(&mut pixels, (width, height));
        self.paint(Antialiased::new(bitmap, f64::from(width) / (self.size.x * SUBUNITS)))?;
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, width, height);
        encoder.set_color(png::ColorType::Rgb);
        // Line art on flat white packs smaller, and faster, unfiltered.
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&pixels)?;
        writer.finish()?;
        Ok(bytes)
    }

    fn svg(&self, Size { width, height }: Size) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let (right, bottom) = subunits(self.size);
        let mut document = String::new();
        let mut backend = SVGBackend::with_string(&mut document, (right as u32, bottom as u32));
        backend.draw_rect((0, 0), (right, bottom), &WHITE, true)?;
        self.paint(backend)?;
        // Plotters can neither scale its coordinates nor round the ends of lines.
        let body = document.split_once('\n').map_or("", |(_, body)| body);
        let root = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {right} {bottom}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">"
        );
        // These two are the only characters besides controls that XML cannot hold.
        Ok(format!("{root}\n{body}").replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}").into_bytes())
    }

    fn paint<B: DrawingBackend>(
        &self,
        mut backend: B,
    ) -> Result<(), DrawingErrorKind<B::ErrorType>> {
        for item in &self.items {
            checkpoint();
            match item {
                PageItem::Line { points, width, colour } => {
                    let style = colour.stroke_width((width * SUBUNITS) as u32);
                    backend.draw_path(points.iter().copied().map(subunits), &style)?;
                }
                PageItem::Polygon { corners, colour } => {
                    backend.fill_polygon(corners.iter().copied().map(subunits), colour)?;
                }
                PageItem::Text { text, font, area } => {
                    let style = match font.face {
                        Face::Regular => FontStyle::Normal,
                        Face::Oblique => FontStyle::Oblique,
                        Face::Bold => FontStyle::Bold,
                    };
                    let size = (font.size * SUBUNITS).round() * SIZE_PER_EM;
                    let description = FontDesc::new(FontFamily::Name(FONT_FAMILIES), size, style);
                    backend.draw_text(
                        text,
                        &description.color(&font.colour),
                        subunits(area.origin),
                    )?;
                }
            }
        }
        backend.present()
    }
}

fn subunits(point: DVec2) -> (i32, i32) {
    let point = (point * SUBUNITS).round();
    (point.x as i32, point.y as i32)
}
