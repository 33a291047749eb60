# frozen_string_literal: true

module Signatures
  # The libraries that come with Ruby, or once did.
  module Libraries
    # Test frameworks and build tools are left to the RBI files of the projects that use them.
    FEATURES = %w[
      rubygems rubygems/command rubygems/command_manager rubygems/dependency_installer rubygems/ext rubygems/gem_runner
      rubygems/installer rubygems/package rubygems/remote_fetcher rubygems/security rubygems/uninstaller
      abbrev base64 benchmark bigdecimal bigdecimal/math bigdecimal/util bundler cgi cgi/session continuation coverage
      csv date delegate did_you_mean digest digest/bubblebabble digest/md5 digest/rmd160 digest/sha1 digest/sha2 drb
      drb/acl drb/ssl drb/unix erb error_highlight etc expect fcntl fiddle fiddle/import fileutils find forwardable
      getoptlong io/console io/console/size io/nonblock io/wait ipaddr irb json kconv logger matrix monitor mutex_m
      net/ftp net/http net/http/status net/imap net/pop net/smtp nkf objspace observer open-uri open3 openssl optparse
      ostruct pathname pp prettyprint prime pstore pty racc/parser random/formatter rbconfig/sizeof rdoc readline reline
      resolv rexml/document rexml/streamlistener rinda/tuplespace ripper securerandom set shellwords singleton socket
      stringio strscan syslog syslog/logger tempfile time timeout tmpdir tsort uri weakref webrick webrick/https yaml
      yaml/store zlib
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
