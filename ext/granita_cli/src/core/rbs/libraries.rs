//! Which folders of the rbs gem a project needs.

use std::fs;
use std::path::{Path, PathBuf};

use super::locate::newest;

/// Each library, with the constants and methods that call for it. Minitest, a gem with an RBI of its own, is absent.
const LIBRARIES: &[(&str, &[&str])] = &[
    ("abbrev", &["Abbrev", "abbrev"]),
    ("base64", &["Base64"]),
    ("benchmark", &["Benchmark"]),
    ("bigdecimal", &["BigDecimal", "to_d"]),
    ("bigdecimal-math", &["BigMath"]),
    ("cgi", &["CGI"]),
    ("coverage", &["Coverage"]),
    ("csv", &["CSV", "parse_csv", "to_csv"]),
    ("date", &["Date", "DateTime", "to_date", "to_datetime"]),
    ("dbm", &["DBM"]),
    ("did_you_mean", &["DidYouMean"]),
    ("digest", &["Digest"]),
    ("erb", &["ERB"]),
    ("etc", &["Etc"]),
    ("fileutils", &["FileUtils"]),
    ("find", &["Find"]),
    ("forwardable", &["Forwardable", "SingleForwardable"]),
    ("io-console", &["console", "getch", "getpass", "noecho", "winsize"]),
    ("ipaddr", &["IPAddr"]),
    ("json", &["JSON"]),
    ("kconv", &["Kconv"]),
    ("logger", &["Logger"]),
    ("monitor", &["Monitor", "MonitorMixin"]),
    ("mutex_m", &["Mutex_m"]),
    ("net-http", &["Net"]),
    ("net-smtp", &["Net"]),
    ("nkf", &["NKF"]),
    ("objspace", &["ObjectSpace"]),
    ("observable", &["Observable"]),
    ("open-uri", &["OpenURI"]),
    ("open3", &["Open3"]),
    ("openssl", &["OpenSSL"]),
    ("optparse", &["OptionParser"]),
    ("pathname", &["Pathname"]),
    ("pp", &["PP", "pretty_inspect"]),
    ("prettyprint", &["PrettyPrint"]),
    ("prime", &["Prime"]),
    ("pstore", &["PStore"]),
    ("psych", &["Psych", "YAML"]),
    ("pty", &["PTY"]),
    ("resolv", &["Resolv"]),
    ("ripper", &["Ripper"]),
    ("rubygems", &["Gem"]),
    ("securerandom", &["SecureRandom"]),
    ("set", &["Set", "to_set"]),
    ("shellwords", &["Shellwords"]),
    ("singleton", &["Singleton"]),
    ("socket", &["Addrinfo", "BasicSocket", "IPSocket", "Socket", "SocketError"]),
    ("socket", &["TCPServer", "TCPSocket", "UDPSocket", "UNIXServer", "UNIXSocket"]),
    ("stringio", &["StringIO"]),
    ("strscan", &["StringScanner"]),
    ("tempfile", &["Tempfile"]),
    ("time", &["httpdate", "iso8601", "rfc2822", "rfc822", "strptime", "xmlschema"]),
    ("timeout", &["Timeout"]),
    ("tmpdir", &["mktmpdir", "tmpdir"]),
    ("tsort", &["TSort"]),
    ("uri", &["URI"]),
    ("zlib", &["Zlib"]),
];

/// `core`, the libraries whose names are mentioned, and those that their manifests require.
pub(super) fn folders(root: &Path, is_mentioned: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let wanted = LIBRARIES.iter().filter(|(_, names)| names.iter().any(|name| is_mentioned(name)));
    let mut libraries: Vec<_> = wanted.map(|(library, _)| (*library).to_owned()).collect();
    let mut folders = vec![root.join("core")];
    while let Some(library) = libraries.pop() {
        let folder = newest(&root.join("stdlib").join(library), "");
        let Some(folder) = folder.filter(|folder| !folders.contains(folder)) else { continue };
        let manifest = fs::read_to_string(folder.join("manifest.yaml")).unwrap_or_default();
        let required = manifest.lines().filter_map(|line| line.trim().strip_prefix("- name:"));
        libraries.extend(required.map(|name| name.trim().to_owned()));
        folders.push(folder);
    }
    folders
}
