use serde_json::{Value, json};

use crate::project::{Project, Run};

fn check(format: &str) -> Run {
    let run = Project::new().with("a, 100%.rb", "# typed: true\n'é'.captalize\n").tc(&[".", "--format", format]);
    assert_eq!(run.status, Some(100));
    run
}

#[test]
fn json_has_places_and_fixes() {
    let report = check("json").json();
    let error = &report["errors"][0];
    let fields = ["path", "line", "column", "end_column", "code"].map(|key| error[key].clone());
    assert_eq!(Value::from(fields), json!(["a, 100%.rb", 2, 5, 14, 7003]));
    assert_eq!((&report["format"], &error["fix"]["edits"][0]["text"]), (&json!(1), &json!("capitalize")));
}

#[test]
fn sarif_has_rules_and_encoded_paths() {
    let run = &check("sarif").json()["runs"][0];
    assert_eq!(run["tool"]["driver"]["rules"][0]["id"], run["results"][0]["ruleId"]);
    let place = &run["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "a%2C%20100%25.rb");
    assert_eq!(place["region"], json!({ "startLine": 2, "startColumn": 5, "endLine": 2, "endColumn": 14 }));
}

#[test]
fn github_has_one_escaped_line_for_each_error() {
    let out = check("github").out;
    assert!(out.starts_with("::error file=a%2C 100%25.rb,line=2,endLine=2,col=5,endColumn=14,title=Granita 7003::"));
    assert_eq!((out.lines().count(), out.contains("%0ADid you mean")), (1, true), "{out}");
}

#[test]
fn a_clean_project_is_still_a_document() {
    assert_eq!(Project::new().tc(&["-e", "1", "--format=json"]).json()["errors"], json!([]));
    Project::new().tc(&["-e", "1", "--format=xml"]).assert_refused("`sarif`");
}

#[test]
fn the_symbol_table_nests_what_the_project_defines() {
    let project = Project::new().with("a.rb", "module Shop\n  class Cone; end\n  SIZE = 1\nend\n");
    let table = project.tc(&["a.rb", "--print=symbol-table-json"]).json();
    let child = |node: &Value, name: &str| {
        node["children"].as_array().unwrap().iter().find(|it| it["name"]["name"] == name).cloned()
    };
    let shop = child(&table, "Shop").unwrap();
    assert_eq!(child(&shop, "Cone").unwrap()["kind"], "CLASS_OR_MODULE");
    assert_eq!(child(&shop, "SIZE").unwrap()["kind"], "STATIC_FIELD");
    assert!(child(&table, "Pathname").is_none());
    assert!(child(&project.tc(&["-e", "", "--print=symbol-table-full-json"]).json(), "Pathname").is_some());
}

#[test]
fn missing_constants_are_listed() {
    let run = Project::new().tc(&["-e", "Gelato::Cone", "--print=missing-constants", "--quiet"]);
    assert!(run.out.lines().any(|line| line.ends_with("Gelato::Cone")), "{run:?}");
}
