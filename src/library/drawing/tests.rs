//! Drawings and tables, against the geometry that their standards give them.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::DVec3;

use super::*;
use crate::curve::path::tests::assert_follows;

fn svg(body: &str) -> Result<Drawing, Fault> {
    read_svg(&format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">{body}</svg>"#
    ))
}

/// A file from its codes and values, which are parted by spaces here.
fn dxf(blocks: &str, entities: &str) -> Result<Drawing, Fault> {
    let text = format!(
        "0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    );
    read_dxf(&text.split_whitespace().collect::<Vec<_>>().join("\r\n"))
}

fn only(drawing: Result<Drawing, Fault>) -> Path {
    let [curve] = <[Drawn; 1]>::try_from(drawing.unwrap().curves).unwrap();
    curve.path.unwrap()
}

fn names(drawing: &Drawing) -> Vec<&str> {
    drawing.curves.iter().map(|curve| curve.name.as_str()).collect()
}

fn flat(x: f64, y: f64) -> DVec3 {
    DVec3::new(x, y, 0.0)
}

fn corners(path: &Path) -> Vec<[f64; 3]> {
    path.outline(1e-9)
        .iter()
        .map(|point| point.to_array().map(|x| (x * 1e9).round() / 1e9 + 0.0))
        .collect()
}

#[track_caller]
fn assert_says(fault: &Fault, words: &str) {
    assert!(format!("{fault:?}").contains(words), "{fault:?}");
}

#[test]
fn the_flags_of_an_svg_arc_choose_among_four() {
    let cases = [
        ("0 1", 0.0, 0.0, FRAC_PI_2),
        ("1 0", 0.0, 0.0, -1.5 * PI),
        ("0 0", 1.0, -FRAC_PI_2, -PI),
        ("1 1", 1.0, -FRAC_PI_2, PI),
    ];
    for (flags, centre, from, to) in cases {
        let path = only(svg(&format!(r#"<path d="M2 0A2 1 0 {flags} 0 1"/>"#)));
        assert_follows(&path, [from, to], |t| flat(2.0 * (centre + t.cos()), centre + t.sin()));
    }
    let grown = only(svg(r#"<path d="M0 4a2 1 90 0 1 0 -8"/>"#));
    assert_follows(&grown, [0.0, PI], |t| flat(-2.0 * t.sin(), 4.0 * t.cos()));
}

#[test]
fn short_svg_commands_mean_the_same_as_long_ones() {
    let short = only(svg(r#"<path d="m1 1 1 0h1v2q1 1 2 0t2 0s1 1 2 0 1-3 0-4z"/>"#));
    let long =
        only(svg(r#"<path d="M1 1L2 1L3 1L3 3Q4 4 5 3Q6 2 7 3C7 3 8 4 9 3C10 2 10 0 9 -1L1 1"/>"#));
    assert_eq!(corners(&short), corners(&long));
    assert!(short.has_y_downward());
}

#[test]
fn svg_transforms_units_and_copies_compose() {
    let body = r##"<defs><rect id="r" x="5%" width="0.5in" height="10"/></defs>
        <g transform="translate(1 2) scale(2)"><use href="#r" y="1" transform="rotate(90)"/></g>"##;
    let wanted = [[-21.0, 118.0, 0.0], [-21.0, 22.0, 0.0], [-1.0, 22.0, 0.0], [-1.0, 118.0, 0.0]];
    assert_eq!(corners(&only(svg(body)))[..4], wanted);
    let nested = r#"<svg x="10" width="40" height="20" viewBox="-1 -1 2 2"><circle r="1"/></svg>"#;
    assert_follows(&only(svg(nested)), [0.0, TAU], |t| {
        flat(30.0 + 10.0 * t.cos(), 10.0 + 10.0 * t.sin())
    });
    let rounded = r#"<rect width="4" height="2" rx="9"/>"#;
    assert_follows(&only(svg(rounded)), [0.0, TAU], |t| flat(2.0 + 2.0 * t.cos(), 1.0 + t.sin()));
}

#[test]
fn an_svg_names_its_curves_and_counts_what_it_leaves_out() {
    let drawing = svg(r#"<path id="a" d="M0 0h1M2 2h1v1zl-1 0"/><text>hi</text><image/><text/>
        <line x2="1"/><line id="line-1" y2="1"/><circle r="0"/>
        <g style="display: none"><circle r="1"/></g>
        <polygon points="0 0 1"/><path d="M0 0L1"/>"#)
    .unwrap();
    assert_eq!(names(&drawing), ["a.1", "a.2", "a.3", "line-1", "line-1-1", "polygon-1", "path-1"]);
    assert_says(
        drawing.warning.as_ref().unwrap(),
        "5 things are left out of the drawing: 1 <image>, 2 <text>, 1 hidden, 1 without",
    );
    assert_says(
        drawing.curves[5].path.as_ref().unwrap_err(),
        "`points` of this <polygon> cannot be read",
    );
    assert_says(drawing.curves[6].path.as_ref().unwrap_err(), "at its segment 2");
}

#[test]
fn a_drawing_cannot_swell_past_its_limits() {
    assert_says(&svg(r##"<g id="a"><use href="#a"/></g>"##).unwrap_err(), "nesting limit");
    assert_says(
        &svg(&("<g>".repeat(20_000) + &"</g>".repeat(20_000))).unwrap_err(),
        "nesting limit",
    );
    let entities =
        r#"<!DOCTYPE svg [<!ENTITY a "1"><!ENTITY b "&a;&a;">]><svg><circle r="&b;"/></svg>"#;
    assert_says(&read_svg(entities).unwrap_err(), "other entities");
    assert!(read_svg(&entities.replace("&a;&a;", "11")).is_ok());
    assert_says(
        &dxf("0 BLOCK 2 A 0 INSERT 2 a 0 ENDBLK", "0 INSERT 2 A").unwrap_err(),
        "nesting limit",
    );
    assert_says(&svg("<text>hi</text>").unwrap_err(), "no curve was found");
    assert_says(&svg("<g>").unwrap_err(), "not well-formed");
}

#[test]
fn dxf_arcs_bulges_and_ellipses_turn_counterclockwise_in_their_own_plane() {
    let arc = only(dxf("", "0 ARC 10 1 20 0 30 3 40 2 50 270 51 90 230 -1"));
    assert_follows(&arc, [-FRAC_PI_2, FRAC_PI_2], |t| {
        DVec3::new(-1.0 - 2.0 * t.cos(), 2.0 * t.sin(), -3.0)
    });
    for angle in [0.3, -2.0, 5.0_f64] {
        let ((y, x), bulge) = (angle.sin_cos(), (angle / 4.0).tan());
        let path = only(dxf("", &format!("0 LWPOLYLINE 38 7 10 1 20 0 42 {bulge} 10 {x} 20 {y}")));
        assert_follows(&path, [0.0, angle], |t| DVec3::new(t.cos(), t.sin(), 7.0));
    }
    let ellipse = only(dxf("", "0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 1 42 3"));
    assert_follows(&ellipse, [1.0, 3.0], |t| flat(-t.sin(), 2.0 * t.cos()));
}

#[test]
fn dxf_entities_join_where_exactly_two_ends_meet() {
    let line = |[a, b, c, d]: [f64; 4]| format!("0 LINE 10 {a} 20 {b} 11 {c} 21 {d} ");
    let triangle =
        [[0.0, 0.0, 4.0, 0.0], [0.0, 3.0, 0.0, 0.0], [0.0, 3.0, 4.0, 0.0]].map(line).concat();
    assert_eq!(
        corners(&only(dxf("", &triangle))),
        [[0.0; 3], [4.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0; 3]]
    );
    let others = line([0.0, 0.0, -1.0, -1.0])
        + &line([-1.001, -1.0, -3.0, 0.0])
        + "0 CIRCLE 10 3 20 0 40 1 0 MTEXT";
    let drawing = dxf("", &(triangle + &others)).unwrap();
    assert_eq!(names(&drawing), ["path-1", "line-1", "line-2", "circle-1"]);
    assert_says(drawing.warning.as_ref().unwrap(), "1 MTEXT");
}

#[test]
fn dxf_blocks_old_polylines_and_splines_are_read() {
    let block = "0 BLOCK 2 B 10 1 20 0 0 POLYLINE 70 8
        0 VERTEX 10 1 20 0 30 1 0 VERTEX 10 2 20 0 30 2 0 SEQEND 0 ENDBLK";
    let inserted = only(dxf(block, "0 INSERT 2 B 10 5 20 5 41 3 50 90"));
    assert_eq!(corners(&inserted), [[5.0, 5.0, 1.0], [5.0, 8.0, 2.0]]);
    let points = "10 1 20 0 10 1 20 1 10 0 20 1";
    let quarter = format!("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 1 41 2 {points}");
    assert_follows(&only(dxf("", &quarter)), [0.0, FRAC_PI_2], |t| flat(t.cos(), t.sin()));
    let one_period = format!("0 SPLINE 70 3 71 1 40 0 40 1 40 2 40 3 {points}");
    assert_eq!(corners(&only(dxf("", &one_period))).len(), 4);
    let short = dxf("", &one_period.replace("70 3", "")).unwrap();
    assert_says(short.curves[0].path.as_ref().unwrap_err(), "needs 5 knots, not 4");
    assert_says(&read_dxf("0\nSECTION\n2\nENTITIES\n0\nLINE\n").unwrap_err(), "ends within");
}

#[test]
fn a_table_is_read_as_many_programs_save_it() {
    let tables = [
        "0.5,-1\n2,3\n",
        "Scan 7\r\n\r\nx;y\r\n0,5;-1\r\n;\r\n2;3\r\n",
        "# x y\n5e-1   −1 # start\n2.0D0\t3",
        "y (mm)\tx (mm)\tnote\n-1\t0,5\tfirst\n3\t2\n",
        "\"\",\"x\",\"y\"\n\"1\",0.5,-1\n\"2\",2,3\n",
        ",0,1\n0,0.5,-1\n1,2,3\n",
        "t,x,y,z\n0,0.5,-1,\n9,2,3,\n",
        "1 0.5 -1 0\n2 2 3 0\n",
        "2\nwater\nO 0.5 -1 0\nH 2 3 0\n",
        "[[0.5, -1], [2, 3]]",
        "0,5 -1\n2 3",
    ];
    for table in tables {
        let path = read_table(table).unwrap_or_else(|fault| panic!("{table:?}: {fault:?}"));
        assert_eq!(corners(&path), [[0.5, -1.0, 0.0], [2.0, 3.0, 0.0]], "{table:?}");
    }
}

#[test]
fn a_table_that_could_be_misread_is_refused_at_the_place() {
    let cases = [
        ("0,0\n1,nan\n", "nan", "not a finite number"),
        ("0,1O\n1,1\n2,0\n", "1O", "not a number"),
        ("0,0,0\n1,,1\n", "", "missing"),
        ("0,0\n1,1,1\n", "1,1,1", "has 3 cells"),
        ("0,0\n#DIV/0!,1\n2,2\n", "#DIV/0!", "not a number"),
        ("5,0,0,1\n7,1,1,1\n", "5,0,0,1", "4 numbers"),
        ("x,y,w\n0,0,1\n1,1,2\n", "w", "whether the column"),
        ("r,theta\n1,0\n1,1\n", "theta", "whether the column"),
        ("1,250;7\n3;4\n", "1,250", "decimals or thousands"),
        ("1,25;7\n3.5;4\n", "1,25", "decimal point"),
        ("x,y\n1,2\n", "1,2", "at least 2 points"),
    ];
    for (table, place, words) in cases {
        let fault = read_table(table).unwrap_err();
        assert_says(&fault, words);
        assert_eq!(&table[fault.span().start..fault.span().end], place);
    }
}

#[test]
fn other_formats_are_refused_by_name() {
    let cases = [
        ("stp", "", "STEP"),
        ("txt", "ISO-10303-21;", "STEP"),
        ("igs", "", "IGES"),
        ("3dm", "", "3dm"),
        ("cptw", "", ".cptw"),
    ];
    for (extension, text, name) in cases {
        let refusal = refusal(extension, text.as_bytes()).unwrap();
        assert!(refusal.message().contains(name) && refusal.help().unwrap().contains("DXF"));
    }
    assert!(refusal("csv", b"0,0").is_none());
}
