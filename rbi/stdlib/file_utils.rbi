# typed: true

module FileUtils
  #: (String | Pathname, ?verbose: bool?) ?{ (?) -> untyped } -> untyped
  def cd(directory, verbose: nil, &block); end

  #: (String | Pathname, ?verbose: bool?) ?{ (?) -> untyped } -> untyped
  def self.cd(directory, verbose: nil, &block); end

  #: (String | Pathname, ?verbose: bool?) ?{ (?) -> untyped } -> untyped
  def chdir(directory, verbose: nil, &block); end

  #: (String | Pathname, ?verbose: bool?) ?{ (?) -> untyped } -> untyped
  def self.chdir(directory, verbose: nil, &block); end

  #: -> String
  def pwd; end

  #: -> String
  def self.pwd; end

  #: -> String
  def getwd; end

  #: -> String
  def self.getwd; end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def mkdir(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def self.mkdir(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def mkdir_p(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def self.mkdir_p(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def mkpath(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def self.mkpath(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def makedirs(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?mode: Integer?, ?noop: bool?, ?verbose: bool?) -> Array[String]
  def self.makedirs(list, mode: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?parents: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def rmdir(list, parents: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], ?parents: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def self.rmdir(list, parents: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], String | Pathname, ?preserve: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def cp(source, destination, preserve: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], String | Pathname, ?preserve: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def self.cp(source, destination, preserve: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], String | Pathname, ?preserve: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def copy(source, destination, preserve: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | Array[String | Pathname], String | Pathname, ?preserve: bool?, ?noop: bool?, ?verbose: bool?) -> untyped
  def self.copy(source, destination, preserve: nil, noop: nil, verbose: nil); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def cp_r(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.cp_r(source, destination, **options); end

  #: (untyped, String | Pathname, **untyped) -> untyped
  def cp_lr(source, destination, **options); end

  #: (untyped, String | Pathname, **untyped) -> untyped
  def self.cp_lr(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def install(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.install(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def ln(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.ln(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def link(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.link(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def ln_s(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.ln_s(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def symlink(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.symlink(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def ln_sf(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.ln_sf(source, destination, **options); end

  # Since Ruby 3.2.
  #: (untyped, String | Pathname, **untyped) -> untyped
  def ln_sr(source, destination, **options); end

  # Since Ruby 3.2.
  #: (untyped, String | Pathname, **untyped) -> untyped
  def self.ln_sr(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def mv(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.mv(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def move(source, destination, **options); end

  #: (String | Pathname | File | Array[untyped], String | Pathname, **untyped) -> untyped
  def self.move(source, destination, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def rm(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.rm(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def remove(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.remove(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def rm_f(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.rm_f(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def safe_unlink(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.safe_unlink(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def rm_r(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.rm_r(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def rm_rf(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.rm_rf(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def rmtree(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.rmtree(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def touch(list, **options); end

  #: (String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.touch(list, **options); end

  #: (Integer | String, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def chmod(mode, list, **options); end

  #: (Integer | String, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.chmod(mode, list, **options); end

  #: (Integer | String, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def chmod_R(mode, list, **options); end

  #: (Integer | String, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.chmod_R(mode, list, **options); end

  #: (untyped, untyped, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def chown(user, group, list, **options); end

  #: (untyped, untyped, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.chown(user, group, list, **options); end

  #: (untyped, untyped, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def chown_R(user, group, list, **options); end

  #: (untyped, untyped, String | Pathname | Array[String | Pathname], **untyped) -> untyped
  def self.chown_R(user, group, list, **options); end

  #: (String | Pathname, ?bool) -> untyped
  def remove_dir(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def self.remove_dir(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def remove_entry(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def self.remove_entry(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def remove_entry_secure(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def self.remove_entry_secure(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def remove_file(path, force = nil); end

  #: (String | Pathname, ?bool) -> untyped
  def self.remove_file(path, force = nil); end

  #: (String | Pathname, String | Pathname) -> bool
  def cmp(first, second); end

  #: (String | Pathname, String | Pathname) -> bool
  def self.cmp(first, second); end

  #: (String | Pathname, String | Pathname) -> bool
  def compare_file(first, second); end

  #: (String | Pathname, String | Pathname) -> bool
  def self.compare_file(first, second); end

  #: (String | Pathname, String | Pathname) -> bool
  def identical?(first, second); end

  #: (String | Pathname, String | Pathname) -> bool
  def self.identical?(first, second); end

  #: (String | Pathname, Array[String | Pathname]) -> bool
  def uptodate?(path, sources); end

  #: (String | Pathname, Array[String | Pathname]) -> bool
  def self.uptodate?(path, sources); end
end
