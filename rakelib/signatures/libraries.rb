# frozen_string_literal: true

module Signatures
  # The libraries that come with Ruby, or once did.
  module Libraries
    # Test frameworks and build tools are left to the RBI files of the projects that use them.
    FEATURES = %w[
      rubygems rubygems/command rubygems/command_manager rubygems/commands/build_command
      rubygems/commands/install_command rubygems/commands/push_command rubygems/dependency_installer
      rubygems/dependency_list rubygems/doctor rubygems/ext rubygems/gem_runner rubygems/gemcutter_utilities
      rubygems/indexer rubygems/installer rubygems/name_tuple rubygems/package rubygems/remote_fetcher
      rubygems/security rubygems/spec_fetcher rubygems/specification_policy rubygems/uninstaller
      rubygems/user_interaction rubygems/validator abbrev base64 benchmark bigdecimal bigdecimal/math bigdecimal/util
      bundler bundler/compact_index_client bundler/lockfile_generator bundler/similarity_detector bundler/vendored_thor
      bundler/vendored_uri bundler/yaml_serializer cgi cgi/session cgi/session/pstore continuation coverage csv date
      delegate did_you_mean digest digest/bubblebabble digest/md5 digest/rmd160 digest/sha1 digest/sha2 drb drb/acl
      drb/ssl drb/timeridconv drb/unix erb error_highlight etc expect fcntl fiddle fiddle/import fiddle/types fileutils
      find forwardable getoptlong io/console io/console/size io/nonblock io/wait ipaddr irb irb/color irb/color_printer
      irb/completion irb/notifier json kconv logger matrix monitor mutex_m net/ftp net/http net/http/status net/imap
      net/pop net/smtp nkf objspace observer open-uri open3 openssl optparse optparse/time optparse/uri ostruct pathname
      pp prettyprint prime pstore pty racc/parser random/formatter rbconfig/sizeof rdoc readline reline resolv
      rexml/document rexml/formatters/pretty rexml/formatters/transitive rexml/parsers/pullparser
      rexml/parsers/sax2parser rexml/parsers/streamparser rexml/streamlistener rinda/ring rinda/tuplespace ripper rss
      securerandom set shellwords singleton socket stringio strscan syslog syslog/logger tempfile time timeout tmpdir
      tsort uri weakref webrick webrick/https yaml yaml/store zlib
    ].freeze

    # Gives the features that this Ruby lacks.
    def self.load_all
      FEATURES.reject do |feature|
        require feature
        true
      rescue LoadError
        false
      end
    end
  end
end
