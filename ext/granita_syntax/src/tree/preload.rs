//! Brings trees back into the processor's cache.
//!
//! By the time a file is checked, its trees are in main memory, and a pass that goes depth first waits for each node
//! in turn. Going breadth first, the addresses of many nodes are known at once, and their loads overlap.

use std::collections::VecDeque;
use std::ptr;

use super::{Call, Expr, ExprKind, Keywords, List};

/// Enough nodes that the first has arrived when the last is asked for.
const BATCH: usize = 128;

/// Changes nothing but the time that the next passes over these trees take.
pub(crate) fn preload<'a>(roots: impl Iterator<Item = &'a Expr>) {
    let mut pending = VecDeque::with_capacity(8 * BATCH);
    pending.extend(roots);
    let (mut calls, mut others) = (Vec::with_capacity(BATCH), Vec::with_capacity(BATCH));
    while !pending.is_empty() {
        for expr in pending.drain(..pending.len().min(BATCH)) {
            match &expr.kind {
                ExprKind::Call(call) => {
                    fetch_whole::<Call>(call);
                    calls.push(&**call);
                }
                kind if fetch_parts(kind) => others.push(expr),
                _ => {}
            }
        }
        for call in &calls {
            call.block.as_deref().into_iter().for_each(fetch_whole);
            if let Keywords::Pairs(pairs) = &call.keywords {
                fetch_list(pairs);
            }
        }
        let mut push = |child| {
            fetch(ptr::from_ref::<Expr>(child).cast());
            pending.push_back(child);
        };
        others.drain(..).for_each(|expr| expr.each_child(&mut push));
        calls.drain(..).for_each(|call| call.each_child(&mut push));
    }
}

/// Whether it has any.
fn fetch_parts(kind: &ExprKind) -> bool {
    match kind {
        ExprKind::Empty | ExprKind::Literal(_) | ExprKind::SelfValue | ExprKind::Local(_) => return false,
        ExprKind::Field(..) | ExprKind::Constant { base: None, .. } | ExprKind::Hoisted(_) => return false,
        ExprKind::Assign(assign) => fetch_whole(&**assign),
        ExprKind::Cast(cast) => fetch_whole(&**cast),
        ExprKind::If(branch) => fetch_whole(&**branch),
        ExprKind::Builtin(_, items) | ExprKind::Array(items) | ExprKind::Sequence(items) => fetch_list(items),
        _ => {}
    }
    true
}

/// For a value that lies on at most two lines of the cache.
fn fetch_whole<T>(value: &T) {
    let start = ptr::from_ref(value).cast::<u8>();
    fetch(start);
    fetch(start.wrapping_add(size_of::<T>() - 1));
}

/// A list keeps its length and capacity just before its first item.
fn fetch_list<T>(list: &List<T>) {
    fetch(list.as_ptr().cast::<usize>().wrapping_sub(2).cast());
}

/// Starts to load memory, and does not wait for it. On other processors than these, it does nothing.
#[inline(always)]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
fn fetch(address: *const u8) {
    // SAFETY: the instruction is a hint that every such processor has. It cannot fault, and writes nothing.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!("prefetcht0 [{}]", in(reg) address, options(readonly, nostack, preserves_flags));
    }
    // SAFETY: likewise.
    #[cfg(target_arch = "aarch64")]
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(readonly, nostack, preserves_flags));
    }
}
