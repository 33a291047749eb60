//! Most bytes of a gem's RBI are its documentation, on which Prism spends a good part of its time.

/// Magic comments stand before this, and a shorter file is not worth a copy.
const UNTOUCHED_BYTES: usize = 512;
/// What Prism gives up on soonest, when it looks for a magic comment.
const FILLER: &[u8] = b"# x x";

/// `source`, with each run of comment lines made into one comment of the same length.
///
/// It would also change a string that has such lines, which matters in an RBI only if it ends in one of them. The
/// result then fails to parse.
pub(super) fn without_prose(source: &[u8], keeps_rbs: bool) -> Option<Vec<u8>> {
    let first = UNTOUCHED_BYTES + memchr::memchr(b'\n', source.get(UNTOUCHED_BYTES..)?)? + 1;
    let mut copy = source.to_vec();
    let (mut start, mut run) = (first, None);
    for end in memchr::memchr_iter(b'\n', &source[first..]).map(|length| first + length) {
        let line = source[start..end].trim_ascii_start();
        if line.starts_with(b"#") && !(keeps_rbs && crate::rbs::may_be_rbs(line)) {
            run = run.or(Some(end - line.len()));
        } else if let Some(run) = run.take().map(|run| &mut copy[run..start - 1]).filter(|it| it.len() > FILLER.len()) {
            run.fill(b'x');
            run[..FILLER.len()].copy_from_slice(FILLER);
        }
        start = end + 1;
    }
    Some(copy)
}
