//! Notices changes on disk by looking. That needs no service, and works on network and container mounts too.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{fs, thread};

use parking_lot::Mutex;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::Project;
use crate::inbox::{Event, Inbox};

const SHORTEST_PAUSE: Duration = Duration::from_millis(500);
/// A pause is this many times as long as a look, so that a large project does not keep a core busy.
const PAUSE_PER_LOOK: u32 = 50;

/// What changes whenever a file does. Unlike the time of modification, that of the last change cannot be set back.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Stamp {
    inode: u64,
    size: u64,
    changed: (i64, i64),
}

pub type Listing = Vec<(PathBuf, Stamp)>;

impl Stamp {
    fn of(path: &Path) -> Self {
        let stamp = |it: fs::Metadata| Self { inode: it.ino(), size: it.len(), changed: (it.ctime(), it.ctime_nsec()) };
        fs::metadata(path).map(stamp).unwrap_or_default()
    }
}

pub fn list(project: &dyn Project) -> Result<Listing, String> {
    Ok(project.files()?.into_par_iter().map(|path| (path.clone(), Stamp::of(&path))).collect())
}

/// What the server last saw.
pub type Known = Arc<Mutex<(Arc<dyn Project>, Arc<Listing>)>>;

/// Reports each difference from what is `known`, until the process ends.
pub fn watch(known: Known, inbox: Arc<Inbox>) -> Result<(), String> {
    let pool = ThreadPoolBuilder::new().num_threads(1).build().map_err(|error| error.to_string())?;
    pool.spawn(move || {
        let mut look = Duration::ZERO;
        loop {
            thread::sleep(SHORTEST_PAUSE.max(look * PAUSE_PER_LOOK));
            let (start, (project, listing)) = (Instant::now(), known.lock().clone());
            // A folder that goes while it is being read is no fault. The next look finds what is left.
            if project.is_outdated() || list(&*project).is_ok_and(|now| now != *listing) {
                inbox.push(Event::DiskChanged);
            }
            look = start.elapsed();
        }
    });
    Ok(())
}
