use std::net::UdpSocket;
use std::time::Duration;

use serde_json::Value;

use crate::project::Project;

fn project() -> Project {
    let project =
        Project::new().with("sorbet/config", ".\n").with("a.rb", "1.melt\n").with("b.rbi", "# typed: strict\n");
    project.with("c.rb", "# typed: true\ndef twice(it) = it.size\n1.succ\n")
}

#[test]
fn the_file_has_sorbets_shape_and_names() {
    let project = project();
    project
        .tc(&["--metrics-file=m.json", "--metrics-prefix=shop", "--metrics-repo=r", "--metrics-sha=\""])
        .assert_errors(&[]);
    let report: Value = serde_json::from_str(&project.read("m.json")).unwrap();
    assert_eq!(["repo", "sha", "branch", "status"].map(|key| report[key].clone()), ["r", "\"", "none", "Success"]);
    let value = |name: &str| {
        let metrics = report["metrics"].as_array().unwrap();
        metrics.iter().find(|it| it["name"] == format!("shop.types.input.{name}")).unwrap()["value"].clone()
    };
    let names = ["files", "files.sigil.none", "files.sigil.true", "files.sigil.strict", "sends.total", "sends.typed"];
    assert_eq!(names.map(value), [3, 1, 1, 1, 2, 1]);
}

#[test]
fn counters_are_printed() {
    project().tc(&["--counters"]).assert_says("types.input.files :              3");
}

#[test]
fn statsd_gets_gauges() {
    let server = UdpSocket::bind("127.0.0.1:0").unwrap();
    server.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    let port = format!("--statsd-port={}", server.local_addr().unwrap().port());
    project().tc(&["--statsd-host=127.0.0.1", &port, "--statsd-prefix=a:b"]).assert_errors(&[]);
    let (mut packet, mut lines) = ([0; 512], String::new());
    while !lines.contains("a_b.types.input.files:3|g\n") {
        let size = server.recv(&mut packet).unwrap();
        lines.extend([str::from_utf8(&packet[..size]).unwrap(), "\n"]);
    }
    assert!(lines.lines().all(|line| line.starts_with("a_b.") && line.ends_with("|g")), "{lines}");
}

#[test]
fn a_statsd_that_takes_nothing_does_not_fail_the_check() {
    // Connected to itself, the socket refuses every other sender.
    let deaf = UdpSocket::bind("127.0.0.1:0").unwrap();
    deaf.connect(deaf.local_addr().unwrap()).unwrap();
    let port = format!("--statsd-port={}", deaf.local_addr().unwrap().port());
    project().tc(&["--statsd-host=127.0.0.1", &port]).assert_errors(&[]);
}

#[test]
fn a_file_that_cannot_be_written_is_only_a_warning() {
    project()
        .tc(&["--metrics-file=none/m.json"])
        .assert_errors(&[])
        .assert_says("Cannot write metrics file at `none/m.json`");
}
