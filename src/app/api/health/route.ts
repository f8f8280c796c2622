import { pingContent } from '@/content/read'

export const dynamic = 'force-dynamic'

export async function GET() {
  try {
    await pingContent()
    return Response.json({ ok: true })
  } catch {
    return Response.json({ ok: false, error: 'Content is out of reach.' }, { status: 503 })
  }
}
