use granita_syntax::{FileKind, ParseOptions, parse};

use super::*;

const VARIABLES: [&str; 3] = ["a", "b", "c"];

/// Random programs, the same in every run.
struct Writer(u64);

impl Writer {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn statements(&mut self, depth: usize) -> String {
        (0..2 + self.below(4)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn statement(&mut self, depth: usize) -> String {
        let variable = VARIABLES[self.below(VARIABLES.len())];
        match self.below(if depth == 0 { 9 } else { 14 }) {
            0 | 1 => format!("{variable} = 1"),
            2 => format!("puts({variable})"),
            3 | 4 => "puts".to_owned(),
            5 => "return if done?".to_owned(),
            6 => ["return", "super", "puts"][self.below(3)].to_owned(),
            7 => ["next", "break"][self.below(2)].to_owned(),
            8 => format!("{} if done?", ["next", "break"][self.below(2)]),
            9 => format!("if done?\n{}else\n{}end", self.statements(depth - 1), self.statements(depth - 1)),
            10 => format!("while {variable}\n{}end", self.statements(depth - 1)),
            11 => format!("each do\n{}end", self.statements(depth - 1)),
            12 => format!("each do |{variable}|\n{}end", self.statements(depth - 1)),
            _ => format!("begin\n{}rescue\n{}retry\nend", self.statements(depth - 1), self.statements(depth - 1)),
        }
    }
}

fn add_points<'a>(expr: &'a Expr, points: &mut Vec<&'a Expr>) {
    points.push(expr);
    expr.each_child(|child| add_points(child, points));
}

#[test]
fn a_digest_changes_no_answer() {
    let (mut writer, mut answers) = (Writer(1), [0, 0]);
    let places = VARIABLES.map(|name| Place::Local(Local::Named(Name::new(name))));
    for _ in 0..200 {
        let source = format!("def run(a, b, c)\nloop do\n{}end\nputs(c)\nend", writer.statements(2));
        let file = parse(source.as_bytes(), FileKind::Ruby, None, &ParseOptions::default());
        let (body, mut points) = (&file.outline.methods[0].definition.body, Vec::new());
        add_points(body, &mut points);
        let [plain, digested] = [usize::MAX, 0].map(|long| Liveness { long, digests: RefCell::default() });
        for point in points {
            for (after, places) in [(false, &places[..1]), (true, &places[1..2]), (false, &places[1..])] {
                let expected = plain.is_read_from(body, point, after, places);
                let found = digested.is_read_from(body, point, after, places);
                assert_eq!(found, expected, "{places:?} at {:?} in\n{source}", point.span);
                answers[usize::from(found)] += 1;
            }
        }
    }
    assert!(answers.iter().all(|&count| count > 1000), "{answers:?}");
}
