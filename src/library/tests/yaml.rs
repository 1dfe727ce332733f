//! YAML's own features, and texts that would exhaust the machine.

use proptest::prelude::*;

use super::{entries, formulas_of, seeded};

#[track_caller]
fn curves(library: &str) -> Vec<String> {
    entries(library).unwrap().iter().map(formulas_of).collect()
}

#[test]
fn text_is_never_taken_for_anchors_quotes_or_brackets() {
    let aligned =
        "- curve: |\n    \\begin{aligned}\n    &x = t \\\\\n    &y = t^2\n    \\end{aligned}\n";
    assert_eq!(curves(&aligned.repeat(3)), ["t, t^2, 0"; 3]);
    let brackets = "[".repeat(300);
    for start in ["|", ">-", "|2 # a comment", "plain", "!!str |"] {
        let note = format!(
            "note: {start}\n  &a 'tis\n  &a {brackets}\n  &b \"\n  !, *c \\ud835\\udf03\ncurve: t, t^2\n"
        );
        let [entry] = &entries(&note).unwrap()[..] else { panic!("one entry") };
        assert!(entry.note().unwrap().ends_with("!, *c \\ud835\\udf03"), "{start}");
        let deep = format!("{note}tags: {}", "[".repeat(200_000));
        assert!(entries(deep).unwrap_err().message().contains("nesting limit"), "{start}");
    }
}

#[test]
fn an_alias_takes_the_latest_anchor_of_its_name() {
    let library =
        "- {x: &_v t, y: &_v t^2}\n- {x: &_w t^5, y: *_v}\n- {x: !!str &_v t^3, y: *_w, z: *_v}";
    assert_eq!(curves(library), ["t, t^2, 0", "t^5, t^2, 0", "t^3, t^5, t^3"]);
    let library =
        "- &a {x: t, y: &a t^2}\n- {x: &a-1 t^3, y: *a, z: *a-1}\n---\n- {x: &a t, y: &b 1, z: *a}";
    assert_eq!(curves(library), ["t, t^2, 0", "t^3, t^2, t^3", "t, 1, t"]);
    assert!(
        entries("x: &a t\ny: t\n---\nx: *a\ny: t").unwrap_err().message().contains("no anchor")
    );
}

#[test]
fn surrogate_pairs_are_read_in_double_quotes_only() {
    let json = r#"{"curves": {"\uD835\uDF03": {"note": "\\ud835\\udf03\u0041\ud83d\ude00", "source": '\ud835\udf03',
        "curve": "\ud835\udf03, \ud835\udf03^2"}}}"#;
    let [entry] = &entries(json).unwrap()[..] else { panic!("one entry") };
    assert_eq!((entry.name(), formulas_of(entry).as_str()), ("𝜃", "t, t^2, 0"));
    assert_eq!((entry.note(), entry.source()), (Some(r"\ud835\udf03A😀"), Some(r"\ud835\udf03")));
}

#[test]
fn a_tag_before_a_comma_is_refused_and_a_comma_in_a_tag_is_read() {
    for list in ["[!a, t]", "[ !<a>,b> ]", "[t !<a,!b,c> ]"] {
        let error = entries(format!("curve: {list}")).unwrap_err();
        assert!(error.message().contains("cannot start with this character"), "{list}: {error}");
    }
    assert_eq!(curves("curve: !<tag:yaml.org,2002:str> t, t^2"), ["t, t^2, 0"]);
}

#[test]
fn yaml_that_would_exhaust_the_machine_is_refused() {
    let refusal = |library: String| entries(library).unwrap_err().message().to_owned();
    assert!(refusal(format!("curve: {}", "[".repeat(100_000))).contains("nesting limit"));
    let wide = format!("a: &a {}\nb: [{}]", "t".repeat(100_000), "*a, ".repeat(1_000));
    assert!(refusal(wide).contains("64 MiB"));
    let levels = |count, width| {
        let level =
            |k: usize| format!("a{k}: &a{k} [{}]\n", format!("*a{}, ", k - 1).repeat(width));
        format!("a0: &a0 t\n{}", String::from_iter((1..count).map(level)))
    };
    assert!(refusal(levels(12, 9)).contains("64 MiB"));
    assert!(refusal(levels(200, 1)).contains("nesting limit"));
    assert!(refusal("a: b\n".repeat(2_000_001)).contains("4,000,000 keys and values"));
}

const LIBRARY: &str = "a: &a !t {x: t, y: &b 0.10}\nb: |\n  &a 'x\nc: [*a, \"\\ud835\\udf03\", &b 1,\n *b]\n? d\n---\n- e\n";

proptest! {
    #![proptest_config(seeded(600))]
    /// The guard and serde_yaml must see the same nodes, or numbers would be asked for in vain.
    #[test]
    fn the_guard_and_the_reader_agree_on_any_text(
        edits in prop::collection::vec((0..LIBRARY.len() - 9, 0..3usize, "[ \n\r\t:#'\"a1&*|>,!<%?\\[\\]{}\\\\-]{0,3}"), 0..4),
    ) {
        let mut source = LIBRARY.to_owned();
        for (at, length, new) in edits {
            source.replace_range(at..at + length, &new);
        }
        let error = entries(&source).unwrap_err();
        prop_assert!(!error.message().contains("invalid type"), "{}", error);
    }
}
