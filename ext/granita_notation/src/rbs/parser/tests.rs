use super::Parser;
use crate::ParameterKind;
use crate::Span;
use crate::rbs::parse_file;
use crate::rbs::syntax::{Declaration, Side, TypeKind};

const FILE: &str = r#"
use Outer::*
%a{pure} class Jar[unchecked out E < Object = untyped] < Base[E] # a comment
  include Enumerable[E]
  LID: "tight" | :loose | -1
  @size: Integer
  type pair[A] = [A, A]
  attr_accessor self.count (@count): Integer?
  private
  def self?.fill: [U] (U, ?Integer n, *String, by: bool, ?`in`: nil, **untyped) ?{ (E) [self: self] -> void } -> U
                | (?) -> ({ a: Integer, "b" => String } | ^() -> bot)
  def []=: ...
  alias put []=
  interface _Lid
    def `: (String) -> singleton(Jar)
  end
end
module Pot = Jar
$;: String?
"#;

fn parser(text: &str) -> Parser<'_, 'static> {
    Parser::new(text.as_bytes(), Span::new(0, text.len() as u32), &[])
}

#[test]
fn reads_every_kind_of_declaration() {
    let declarations = parse_file(FILE.as_bytes()).unwrap();
    let [
        Declaration::Use(_),
        Declaration::Namespace(jar),
        Declaration::ClassAlias { .. },
        Declaration::Variable { .. },
    ] = &declarations[..]
    else {
        panic!("{declarations:?}")
    };
    assert_eq!((jar.name.text, jar.superclass.unwrap().text, jar.members.len()), ("Jar", "Base", 9));
    let Declaration::Method(fill) = &jar.members[5] else { panic!("{:?}", jar.members[5]) };
    let overloads = fill.overloads().unwrap().types;
    assert_eq!((fill.name.text, fill.side, overloads.len()), ("fill", Side::Both, 2));
    let kinds: Vec<_> = overloads[0].function.parameters.iter().flatten().map(|it| it.kind).collect();
    use ParameterKind::{Keyword, KeywordRest, Optional, OptionalKeyword, Required, Rest};
    assert_eq!(kinds, [Required, Optional, Rest, Keyword, OptionalKeyword, KeywordRest]);
}

#[test]
fn the_types_of_a_method_end_at_the_next_declaration() {
    let text =
        "class A\n def a:\n %a{pure} ( # why\n B b,\n # note\n end: C\n ) ->\n D\n | -> E\n F: G\n def h: -> I end";
    let declarations = parse_file(text.as_bytes()).unwrap();
    let [Declaration::Namespace(class)] = &declarations[..] else { panic!("{declarations:?}") };
    let [Declaration::Method(first), Declaration::Constant { .. }, Declaration::Method(last)] = &class.members[..]
    else {
        panic!("{class:?}")
    };
    assert_eq!([first, last].map(|method| method.overloads().unwrap().types.len()), [2, 1]);
}

#[test]
fn a_union_binds_less_tightly_than_an_intersection_or_a_question_mark() {
    let TypeKind::Union(types) = parser("A & B | C?").whole(Parser::ty).unwrap().kind else { panic!("not a union") };
    assert!(matches!([&types[0].kind, &types[1].kind], [TypeKind::Intersection(_), TypeKind::Optional(_)]));
}

#[test]
fn an_error_points_at_what_was_found() {
    let error = parser("(Integer) String").whole(Parser::method_type).unwrap_err();
    assert_eq!((error.span, error.to_string().as_str()), (Span::new(10, 16), "expected `->`"));
}

#[test]
fn deep_nesting_is_an_error() {
    for opening in ["(", "[", "A[", "^(", "{a: ", "^-> "] {
        assert_eq!(parser(&opening.repeat(100_000)).whole(Parser::ty).unwrap_err().expected, "less nesting");
    }
}

#[test]
fn an_error_in_a_cut_or_damaged_file_lies_within_it() {
    for cut in 0..FILE.len() {
        let (head, tail) = FILE.as_bytes().split_at(cut);
        for text in [head.to_vec(), [head, b"\xff\\", tail].concat(), [head, &tail[1..]].concat()] {
            assert!(parse_file(&text).err().is_none_or(|error| error.span.end as usize <= text.len()));
        }
    }
}
