//! The page's charts, as inline SVG. Their colours are the classes of `page.css`.

use std::fmt::Write;

use super::measure::{Counts, Share};
use super::timeline::Point;

/// A ring, with a legend. Each slice has a name, a class and a count.
pub fn ring(title: &str, centre: Share, slices: &[(&str, &str, usize)]) -> String {
    let total = slices.iter().map(|slice| slice.2).sum::<usize>().max(1);
    let (mut arcs, mut legend, mut start) = (String::new(), String::new(), 0.0);
    for &(name, class, count) in slices {
        let length = 100.0 * count as f64 / total as f64;
        let _ = write!(
            arcs,
            r#"<circle class="{class}" r="40" pathLength="100" stroke-dasharray="{length:.2} 100" stroke-dashoffset="-{start:.2}"/>"#
        );
        let _ = write!(legend, r#"<li><i class="{class}"></i>{name}<b>{count}</b></li>"#);
        start += length;
    }
    let label = centre.label();
    format!(
        r#"<figure class="ring"><figcaption>{title}</figcaption><svg viewBox="-50 -50 100 100" role="img" aria-label="{title}: {label}">
<g transform="rotate(-90)"><circle class="track" r="40"/>{arcs}</g><text y="5">{label}</text></svg><ul>{legend}</ul></figure>"#
    )
}

/// The three shares over time, with the commits evenly spaced.
pub fn timeline(history: &[Point]) -> String {
    const LEFT: f64 = 60.0;
    const WIDTH: f64 = 840.0;
    let x = |index: usize| LEFT + WIDTH * index as f64 / (history.len().max(2) - 1) as f64;
    let y = |percent: f64| 190.0 - 1.8 * percent;
    let (mut svg, mut legend) = (String::new(), String::new());
    for percent in [0.0, 25.0, 50.0, 75.0, 100.0] {
        let y = y(percent);
        let _ = write!(
            svg,
            r#"<path class="rule" d="M{LEFT} {y}h{WIDTH}"/><text x="25" y="{}">{percent}%</text>"#,
            y + 4.0
        );
    }
    for (index, point) in history.iter().enumerate().step_by(history.len().div_ceil(8).max(1)) {
        let _ = write!(svg, r#"<text x="{:.0}" y="212">{}</text>"#, x(index), super::html::escape(&point.commit.date));
    }
    type Measure = fn(&Counts) -> Share;
    let series: [(_, _, Measure); 3] = [
        ("checked files", "files", Counts::files),
        ("typed calls", "calls", |it| it.calls),
        ("methods with sigs", "methods", |it| it.methods),
    ];
    for (name, class, share) in series {
        let places =
            history.iter().enumerate().filter_map(|(index, it)| Some((x(index), share(&it.counts).percent()?)));
        let line: String = places.clone().map(|(x, percent)| format!("{x:.1},{:.1} ", y(percent))).collect();
        let _ = write!(svg, r#"<polyline class="{class}" points="{line}"/>"#);
        for (x, percent) in places {
            let y = y(percent);
            let _ = write!(
                svg,
                r#"<circle class="{class}" cx="{x:.1}" cy="{y:.1}" r="3"><title>{percent}% {name}</title></circle>"#
            );
        }
        let _ = write!(legend, r#"<li><i class="{class}"></i>{name}</li>"#);
    }
    format!(
        r#"<figure class="timeline"><svg viewBox="0 0 950 220" role="img" aria-label="Coverage over time">{svg}</svg><ul>{legend}</ul></figure>"#
    )
}
