AllCops:
  TargetRubyVersion: 3.1
  NewCops: disable
  SuggestExtensions: false
  Exclude:
    - "pkg/**/*"
    - "target/**/*"
    - "tmp/**/*"
    - "vendor/**/*"

# This file is no Gemfile.
Bundler:
  Exclude:
    - "lib/granita/rbi/gems.rb"

# The stand-ins get theirs from stand_in.rb.
Gemspec/RequiredRubyVersion:
  Exclude:
    - "stand-ins/*"

Layout/LineLength:
  Max: 120

# This cop rejects RBS comments (`#:` and `#|`), and RuboCop 1.39 has no option to allow them.
Layout/LeadingCommentSpace:
  Enabled: false

Layout/MultilineMethodCallIndentation:
  EnforcedStyle: indented

# T::Types::Base has no state, and programs subclass it without calling `super`.
Lint/MissingSuper:
  Exclude:
    - "lib/sorbet-runtime/{,private/}types/*"

# The specs define classes in helper methods.
Lint/NestedMethodDefinition:
  Exclude:
    - "spec/**/*"

Metrics/AbcSize:
  Max: 30
  Exclude:
    - "spec/rails/blog/app/models/tour.rb"

Metrics/BlockLength:
  Exclude:
    - "*.gemspec"
    - "rakelib/*.rake"
    - "spec/**/*"

Metrics/ClassLength:
  Max: 250

Metrics/CyclomaticComplexity:
  Max: 12

Metrics/MethodLength:
  Max: 25
  CountAsOne: [array, hash, heredoc]

Metrics/ModuleLength:
  Max: 250

Metrics/ParameterLists:
  CountKeywordArgs: false

Metrics/PerceivedComplexity:
  Max: 12

Naming/FileName:
  Exclude:
    - "lib/sorbet-runtime.rb"

Naming/MethodParameterName:
  Exclude:
    - "spec/**/*"

# Names such as `has_sig_block_for_method` and `set_default` are Sorbet's interface.
Naming/AccessorMethodName:
  Enabled: false

Naming/PredicateName:
  Enabled: false

# `Class === value` is the one test that works on a BasicObject and that a proxy cannot override.
Style/CaseEquality:
  Enabled: false

# Namespaces are reopened in many files, and are documented in one.
Style/Documentation:
  Enabled: false

Style/StringLiterals:
  EnforcedStyle: double_quotes

Style/StringLiteralsInInterpolation:
  EnforcedStyle: double_quotes
