//! Unified diffs that `git apply` and `patch -p1` take, whatever the file's encoding and line ends.

use similar::{Algorithm, ChangeTag};

const CONTEXT: usize = 3;

pub fn write(patch: &mut Vec<u8>, name: &str, old: &[u8], new: &[u8]) {
    let [old, new] = [old, new].map(|text| text.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    // The tab ends a name that has spaces.
    let end = if name.contains(' ') { "\t" } else { "" };
    patch.extend(format!("--- a/{name}{end}\n+++ b/{name}{end}\n").bytes());
    for hunk in similar::group_diff_ops(similar::capture_diff_slices(Algorithm::Myers, &old, &new), CONTEXT) {
        let (first, last) = (hunk[0], hunk[hunk.len() - 1]);
        let range = |start: usize, end: usize| format!("{},{}", start + usize::from(end > start), end - start);
        let (before, after) = (
            range(first.old_range().start, last.old_range().end),
            range(first.new_range().start, last.new_range().end),
        );
        patch.extend(format!("@@ -{before} +{after} @@\n").bytes());
        for change in hunk.iter().flat_map(|operation| operation.iter_changes(&old, &new)) {
            patch.push(match change.tag() {
                ChangeTag::Equal => b' ',
                ChangeTag::Delete => b'-',
                ChangeTag::Insert => b'+',
            });
            patch.extend(change.value());
            if !change.value().ends_with(b"\n") {
                patch.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
}
