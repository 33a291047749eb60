# typed: true

module Etc
  #: (?Integer) -> Etc::Group?
  def self.getgrgid(id = nil); end

  #: (String) -> Etc::Group?
  def self.getgrnam(name); end

  #: -> String?
  def self.getlogin; end

  #: (String) -> Etc::Passwd?
  def self.getpwnam(name); end

  #: (?Integer) -> Etc::Passwd?
  def self.getpwuid(id = nil); end

  #: -> Integer
  def self.nprocessors; end

  #: -> String
  def self.sysconfdir; end

  #: -> String
  def self.systmpdir; end

  #: -> Hash[Symbol, String]
  def self.uname; end

  class Group < Struct
    Elem = type_member(:out) { { fixed: T.untyped } }

    #: -> Integer
    def gid; end

    #: -> Array[String]
    def mem; end

    #: -> String
    def name; end

    #: -> String
    def passwd; end
  end

  class Passwd < Struct
    Elem = type_member(:out) { { fixed: T.untyped } }

    #: -> String
    def dir; end

    #: -> String
    def gecos; end

    #: -> String
    def name; end

    #: -> String
    def passwd; end

    #: -> String
    def shell; end

    #: -> Integer
    def gid; end

    #: -> Integer
    def uid; end
  end
end
