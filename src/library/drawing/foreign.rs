//! Formats of other programs that are refused by name, since as text they would be misread.

use crate::diagnostic::Diagnostic;

const EXPORT: &str = "export the curves as DXF or SVG, or points along one as CSV for --samples";

/// Why a file is not read, going by its extension in lower case or by its first bytes.
pub(in crate::library) fn refusal(extension: &str, bytes: &[u8]) -> Option<Diagnostic> {
    let starts = |mark: &[u8]| bytes.trim_ascii_start().starts_with(mark);
    let (format, help) = match extension {
        "cpt" | "cptw" => {
            let message =
                format!("geomdl's .{extension} files are not read: they hold no degree or knots");
            let help = "write it in a library as `spline: {degree, points, weights, knots}`, with \
                        points that are not multiplied by their weights, or export it as DXF";
            return Some(Diagnostic::new(message, help));
        }
        "step" | "stp" | "stpz" | "p21" => ("STEP", EXPORT),
        "iges" | "igs" => ("IGES", EXPORT),
        "3dm" => ("Rhino's 3dm", EXPORT),
        "dwg" => ("DWG", "save the drawing as DXF, in its text form"),
        "svgz" => ("compressed SVG", "unpack it with gunzip, or save it as plain SVG"),
        _ if starts(b"AutoCAD Binary DXF") => ("binary DXF", "save the drawing as ASCII DXF"),
        _ if starts(b"ISO-10303-21") => ("STEP", EXPORT),
        _ if starts(b"3D Geometry File Format") => ("Rhino's 3dm", EXPORT),
        _ if matches!(bytes.get(72..80), Some(b"S      1" | b"S0000001")) => ("IGES", EXPORT),
        _ => return None,
    };
    Some(Diagnostic::new(format!("{format} files are not read"), help))
}
