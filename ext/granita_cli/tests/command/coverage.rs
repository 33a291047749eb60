use std::env;

use serde_json::json;

use crate::project::{Project, Run};

const SHOP: &str = r#"# typed: true
class Order < T::Struct
  const :size, Integer
end
class Shop
  def stock = []
  def count = stock.size + stock.first
  #: -> String
  def name = "</pre><script>document.title = 'ran'</script>".upcase
end
"#;

fn project() -> Project {
    let project = Project::new().with("sorbet/config", ".\n--enable-experimental-rbs-comments\n");
    project.with("lib/<b>shop.rb", SHOP).with("old.rb", "def old; end\n").with("gem.rbi", "def other; end\n")
}

#[test]
fn counts_what_people_wrote_apart_from_the_rest() {
    let report = project().run(&["coverage", "--json"]).json();
    let ruby = &report["ruby"];
    assert_eq!(ruby["sigils"], json!({ "ignore": 0, "false": 1, "true": 1, "strict": 0, "strong": 0 }));
    assert_eq!(ruby["methods"], json!({ "typed": 1, "total": 4 }));
    assert_eq!(ruby["calls"]["total"].as_u64().unwrap() - ruby["calls"]["typed"].as_u64().unwrap(), 3);
    assert_ne!(ruby["generated_methods"]["typed"], 0);
    assert_eq!(report["rbi"]["methods"], json!({ "typed": 0, "total": 1 }));
    assert_eq!(
        report["candidates"],
        json!([{ "method": "Shop#stock", "path": "lib/<b>shop.rb", "line": 6, "calls": 3 }])
    );
}

#[test]
fn the_summary_has_shares_and_candidates() {
    let out = project().run(&["coverage"]).out;
    assert!(out.contains("25.0%  1 of 4") && out.contains("3  Shop#stock  lib/<b>shop.rb:6"), "{out}");
}

#[test]
fn the_timeline_reads_commits_and_leaves_the_work_tree() {
    let project = project();
    project.run(&["coverage", "--timeline"]).assert_refused("Unable to read the history");
    let commit = |project: &Project| [project.git(&["add", "."]), project.git(&["commit", "-qm", "Change"])];
    project.git(&["init", "-q"]);
    commit(&project);
    let project = project.with("old.rb", "# typed: true\n");
    commit(&project);
    let project = project.with("old.rb", "# typed: strict\n");

    let report = project.run(&["coverage", "--timeline", "--json"]).json();
    let checked: Vec<_> =
        report["timeline"].as_array().unwrap().iter().map(|it| &it["ruby"]["sigils"]["true"]).collect();
    assert_eq!(checked, [1, 2]);
    assert_eq!(project.git(&["status", "--short"]), " M old.rb\n");
}

/// `CHROMIUM` names the browser, if it is not `chromium`.
#[test]
fn a_browser_shows_source_as_text_with_untyped_calls_marked() {
    let project = project();
    project.run(&["coverage", "--html", "page.html"]).assert_says("Wrote `page.html`");
    let mut browser = project.command(env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args(["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--dump-dom"]);
    // Every name fails at once, so the browser reaches for no host.
    browser.args(["--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND"]);
    browser.arg(format!("--user-data-dir={}", project.path("profile").display()));
    if Run::from(project.command("id").arg("-u").output().unwrap()).out == "0\n" {
        browser.arg("--no-sandbox");
    }
    let page = Run::from(browser.arg(project.path("page.html")).output().expect("Chromium is installed")).out;

    assert!(page.contains("<title>Type coverage</title>") && page.contains("<svg"), "{page}");
    assert!(page.contains("stock.<mark>size</mark> <mark>+</mark> stock.<mark>first</mark>"), "{page}");
    assert!(page.contains("&lt;/pre&gt;&lt;script&gt;") && !page.contains("<script") && !page.contains("<b>shop"));
}
