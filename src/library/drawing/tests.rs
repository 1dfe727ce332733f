//! Drawings and tables.
