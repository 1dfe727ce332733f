//! Printed numbers at extreme shifts and scales.
