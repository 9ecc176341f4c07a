# needs: tcllib
# Hashing: 32-bit arithmetic in long straight-line procedures.
source [file dirname [info script]]/support/pure.tcl
package require sha256
puts [sha2::sha256 -hex [string repeat "The quick brown fox jumps over the lazy dog. " 9000]]
