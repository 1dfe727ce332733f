//! Curves from SVG and DXF drawings, and from tables of points.
