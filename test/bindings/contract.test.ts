import { keepsContract } from './contract.ts'
import { drivers } from './drivers.tsx'

keepsContract(drivers)
