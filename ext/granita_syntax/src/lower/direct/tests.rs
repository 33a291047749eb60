use super::super::{agrees_with_prism, lower_with_prism};
use super::*;
use crate::Strictness;

const ROUNDS: usize = 100_000;

const GENERATED: &str = r#"# typed: true
# Prose, with an é.
module Shop; end

# @abstract
#: [Item]
class Shop::Cart < ::Struct
  include ::Enumerable, Comparable
  extend T::Generic
  abstract!

  Elem = type_member(:out) { { fixed: T.untyped } }
  const :lines, T::Array[[String, Integer]], default: T.unsafe(nil)

  sig do
    type_parameters(:U)
      .params(
        at: T.nilable({ "a" => Integer, b: Float }), # why
        "&": T.proc.bind(self).void,
      )
      .returns(T::Hash[Symbol, T.type_parameter(:U)])
  end
  def add(at, size = T.unsafe(nil), *rest, last, if:, step: -1.5, from: at, to: far(size), **options, &); end

  #: (Integer) -> void
  #| 
  private def []=(index, value = nil, ...)
  end
  alias << add

  class << self
    #: String
    attr_reader :name
  end

  enums do
    Open = new("open")
    Shut = new
  end
end

Shop::Cart::LIMIT = T.let(T.unsafe(nil), Integer)
"#;

/// Between `¦`, to be strung together at random.
const PIECES: &str = "class A¦class A::B < C¦module ::M¦class << self¦end¦end¦\n¦\n¦\n¦\r\n¦ ¦ ¦; ¦, ¦,¦(¦)¦[¦]¦{¦}¦ { ¦ }¦ do¦.¦::¦\
    :¦: ¦ = ¦ => ¦=¦?¦!¦*¦**¦&¦...¦<¦<<¦-¦+@¦[]¦==¦`¦@¦_¦_1¦a¦a¦b¦it¦if¦nil¦self¦self.¦do¦def ¦def a(¦); end¦alias ¦A¦T¦END¦\
    T.let(¦T.unsafe(nil)¦0¦1¦07¦1.5¦1e3¦1_0¦1r¦\"¦'¦\"s\"¦'s'¦\\¦#¦# x\n¦#: -> void\n¦#: A\n¦#| x\n¦# @final\n¦#: type t = A\n¦\
    #: self as A\n¦#: [E]\n¦sig¦private¦attr_reader¦block_given?¦defined?¦yield¦=begin\n¦__END__\n¦é¦\0¦\t¦# coding: x\n";

fn options() -> ParseOptions {
    ParseOptions { rbs_comments: true, ..ParseOptions::default() }
}

fn is_read(source: &str) -> bool {
    read(source.as_bytes(), FileKind::Rbi, &options(), &mut Reporter::silent()).is_some()
}

#[test]
fn reads_what_generators_write() {
    for source in [GENERATED, &GENERATED.replace('\n', "\r\n")] {
        assert!(is_read(source));
        assert!(agrees_with_prism(source.as_bytes(), &options()));
    }
}

#[test]
fn leaves_to_prism_whatever_is_an_error() {
    let sources =
        ["def a(b, b); end", "def a(*b, *c); end", "def a; 1; end", "X = {a: 1, a: 2}", "class a; end", "end"];
    for source in sources {
        let mut reporter = Reporter::new(Strictness::True);
        lower_with_prism(source.as_bytes(), FileKind::Rbi, &options(), &mut reporter);
        assert!(!is_read(source) && !reporter.into_diagnostics().is_empty(), "{source}");
    }
}

#[test]
fn leaves_deep_nesting_to_prism() {
    for (opening, closing) in [("[", "]"), ("a.", ""), ("A::", ""), ("a { ", " }"), ("module A;", ";end")] {
        let nested = |depth| format!("{}A{}", opening.repeat(depth), closing.repeat(depth));
        assert!(is_read(&nested(10)) && !is_read(&nested(100_000)), "{opening}");
    }
}

#[test]
fn agrees_with_prism_on_whatever_it_accepts() {
    let pieces: Vec<_> = PIECES.split('¦').collect();
    let lines: Vec<_> = GENERATED.split_inclusive('\n').collect();
    let (mut state, mut accepted) = (1u64, 0);
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    for round in 0..ROUNDS {
        let mut source = match round % 8 {
            0 => GENERATED.as_bytes().to_vec(),
            1..4 => Vec::new(),
            _ => lines[below(lines.len())].as_bytes().to_vec(),
        };
        for _ in 0..=below(if source.is_empty() { 6 } else { 2 }) {
            let start = below(source.len() + 1);
            let end = source.len().min(start + below(8).saturating_sub(4));
            source.splice(start..end, pieces[below(pieces.len())].bytes());
        }
        if read(&source, FileKind::Rbi, &options(), &mut Reporter::silent()).is_some() {
            assert!(agrees_with_prism(&source, &options()), "{:?}", String::from_utf8_lossy(&source));
            accepted += 1;
        }
    }
    assert!(accepted > ROUNDS / 20, "{accepted}");
}
