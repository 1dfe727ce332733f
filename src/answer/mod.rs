//! What the front ends show: a group, its maps, their elements, and how sure it is.
