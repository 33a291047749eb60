//! Sends counters to statsd, as gauges over UDP.

use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs, UdpSocket};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use super::counters::Counters;
use super::{MetricsOptions, prefixed};
use crate::text;

/// Small enough for any network to carry whole.
const PACKET_BYTES: usize = 512;
/// A name server that does not answer must not hold up the check.
const PATIENCE: Duration = Duration::from_secs(2);

pub(super) fn send(options: &MetricsOptions, counters: &Counters) -> Result<(), String> {
    // These characters have meanings in the protocol.
    let prefix = options.statsd_prefix.replace(|it: char| ":|@".contains(it) || it.is_whitespace(), "_");
    let mut packets: Vec<String> = Vec::new();
    for line in counters.iter().map(|(name, value)| format!("{}:{value}|g", prefixed(&prefix, name))) {
        match packets.last_mut().filter(|packet| packet.len() + line.len() < PACKET_BYTES) {
            Some(packet) => packet.extend(["\n", &line]),
            None => packets.push(line),
        }
    }
    let (destination, (sender, outcome)) = ((options.statsd_host.clone(), options.statsd_port), mpsc::channel());
    let deliver = move || sender.send(deliver(destination, &packets));
    thread::Builder::new().spawn(deliver).map_err(|error| text::cause(&error))?;
    outcome.recv_timeout(PATIENCE).map_err(|_| "the name was not found in time")?.map_err(|error| text::cause(&error))
}

fn deliver(destination: (String, u16), packets: &[String]) -> io::Result<()> {
    let address = destination.to_socket_addrs()?.min_by_key(SocketAddr::is_ipv6).ok_or(io::ErrorKind::NotFound)?;
    let socket = match address {
        SocketAddr::V4(_) => UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?,
        SocketAddr::V6(_) => UdpSocket::bind((Ipv6Addr::UNSPECIFIED, 0))?,
    };
    packets.iter().try_for_each(|packet| socket.send_to(packet.as_bytes(), address).map(drop))
}
