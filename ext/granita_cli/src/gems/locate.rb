# frozen_string_literal: true

# Lists where the gems of the bundle keep their code, for locate.rs. Each field ends with a NUL.
require "bundler"

# The checker knows these by itself, as it does Ruby's default gems.
KNOWN = %w[bundler granita sorbet sorbet-runtime sorbet-static sorbet-static-and-runtime].freeze
SHARED = RbConfig::CONFIG.values_at("vendorlibdir", "vendordir", "vendorarchdir").compact

def list(kind, values) = values.each { |value| print kind, "\0", value, "\0" }

def in_project?(spec)
  spec.source.is_a?(Bundler::Source::Path) && !spec.source.is_a?(Bundler::Source::Git) &&
    "#{File.realpath(spec.full_gem_path)}/".start_with?("#{File.realpath(Bundler.root)}/")
end

# Some of Debian's gems keep their files in folders that they share.
def shared_files(spec)
  features = spec.files.grep(%r{\Alib/.*\.rb\z}) { |file| file.delete_prefix("lib/") }
  SHARED.flat_map do |folder|
    compiled = features.empty? ? [] : Dir.glob("{#{spec.name},#{spec.name.tr("-", "/")}}{,*/**/*}.so", base: folder)
    (features + compiled).map { |feature| File.join(folder, feature) }
  end
end

begin
  specs = Bundler.ui.silence { Bundler.definition.requested_specs.sort_by(&:name) }
rescue Bundler::GemfileNotFound
  abort "There is no Gemfile here or in a folder above."
rescue Bundler::BundlerError => e
  abort "#{e.message.strip}\nRun `bundle install` first."
end

$stdout.binmode
specs.each do |spec|
  next if KNOWN.include?(spec.name) || spec.default_gem? || in_project?(spec)

  list("gem", [spec.name])
  list("root", [spec.full_gem_path])
  list("folder", spec.full_require_paths)
  list("file", shared_files(spec).select { |file| File.file?(file) }) unless File.directory?(spec.full_require_paths[0])
end
