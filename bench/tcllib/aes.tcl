# needs: tcllib
# A block cipher: table lookups and binary conversions.
source [file dirname [info script]]/support/pure.tcl
package require aes
set key [string repeat k 16]
set secret [aes::aes -mode cbc -dir encrypt -key $key [string repeat "sixteen bytes.. " 1200]]
puts [string range [aes::aes -mode cbc -dir decrypt -key $key $secret] end-15 end]
